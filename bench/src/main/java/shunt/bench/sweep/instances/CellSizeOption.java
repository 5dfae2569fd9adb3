package shunt.bench.sweep.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.InputException;

/** The mixin for {@code --cell-size}, which applies to the ROS maps among a sweep's instances. */
public final class CellSizeOption {
  @Option(
      names = "--cell-size",
      paramLabel = "METRES",
      description = "Cut ROS maps into square cells with this side; without it they are left out.")
  private @Nullable Double metres;

  /** Refuses a size that is impossible, or that none of the sweep's instances could use. */
  public void check(List<Source> sources) throws InputException {
    if (metres == null) {
      return;
    }
    if (!Double.isFinite(metres) || metres <= 0) {
      throw new UsageException("--cell-size must be above 0 metres, not " + metres);
    }
    for (Source source : sources) {
      if (source.needsCellSize()) {
        return;
      }
    }
    throw new UsageException("--cell-size is only for ROS maps, and no instance has one");
  }

  /** Returns the sources with the size given to those that need it, or else without those. */
  public List<Source> applyTo(List<Source> sources, Consumer<String> notes) throws InputException {
    List<Source> usable = new ArrayList<>();
    for (Source source : sources) {
      if (!source.needsCellSize()) {
        usable.add(source);
      } else if (metres != null) {
        usable.add(new Source(source.files(), OptionalDouble.of(metres)));
      } else {
        notes.accept(source.agentsFile() + ": left out, as its ROS map needs --cell-size");
      }
    }
    return usable;
  }
}
