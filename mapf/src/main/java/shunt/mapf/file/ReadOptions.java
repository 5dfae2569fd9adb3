package shunt.mapf.file;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.text.Warnings;

/**
 * How to read an instance. It is immutable.
 *
 * <pre>{@code
 * InstanceReader.read(files, ReadOptions.defaults().withCellSize(0.5).withAgents(10));
 * }</pre>
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(OptionalInt.empty(), OptionalDouble.empty(), null);

  private final OptionalInt agents;
  private final OptionalDouble cellSize;
  private final @Nullable Consumer<String> listener;

  private ReadOptions(
      OptionalInt agents, OptionalDouble cellSize, @Nullable Consumer<String> listener) {
    this.agents = agents;
    this.cellSize = cellSize;
    this.listener = listener;
  }

  /** Returns the options that take all agents, have no cell size, and drop warnings. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Returns options that take only the first {@code count} agents.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public ReadOptions withAgents(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of agents must not be negative: " + count);
    }
    return new ReadOptions(OptionalInt.of(count), cellSize, listener);
  }

  /**
   * Returns options that cut a ROS map into cells with this side. Such a map needs a cell size, and
   * no other takes one.
   *
   * @throws IllegalArgumentException unless it is finite and above 0
   */
  public ReadOptions withCellSize(double metres) {
    if (!Double.isFinite(metres) || metres <= 0) {
      throw new IllegalArgumentException("the cell size must be above 0 metres, not " + metres);
    }
    return new ReadOptions(agents, OptionalDouble.of(metres), listener);
  }

  /**
   * Returns options that tell what was ignored or doubtful, such as an unknown key.
   *
   * @param listener takes each warning as {@code file:line: remark}, also before an exception
   */
  public ReadOptions withWarnings(Consumer<String> listener) {
    return new ReadOptions(agents, cellSize, Objects.requireNonNull(listener, "listener"));
  }

  OptionalInt agents() {
    return agents;
  }

  OptionalDouble cellSize() {
    return cellSize;
  }

  void report(Warnings warnings) {
    if (listener != null) {
      warnings.messages().forEach(listener);
    }
  }
}
