package shunt.bench.micro;

import java.io.IOException;
import org.agrona.concurrent.UnsafeBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.model.ConflictRule;

/** A real search's decisions, with the long clauses in an {@code int[]} or in Agrona's buffer. */
@State(Scope.Thread)
public class Arena {
  /** Where the clauses lie. */
  public enum Store {
    ARRAY,
    AGRONA,
    /** Agrona with its bounds checks off, which takes a JVM of its own. */
    AGRONA_UNCHECKED
  }

  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public Store store;

  private ArenaPropagator propagator;
  private int[][] sequences;

  @Setup
  public void record() throws IOException {
    Workload workload = new Workload(instance, agents, ConflictRule.SWAP);
    sequences = workload.recordSearch();
    propagator = propagator(workload.tape(), store);
  }

  @Benchmark
  public long propagate() {
    long assigned = 0;
    for (int[] decisions : sequences) {
      assigned += propagator.propagate(decisions);
    }
    return assigned;
  }

  static ArenaPropagator propagator(Tape tape, Store store) {
    if (store == Store.AGRONA_UNCHECKED) {
      // Agrona reads this once, when its first buffer is made.
      System.setProperty("agrona.disable.bounds.checks", "true");
    }
    int words = ArenaPropagator.words(tape);
    ArenaPropagator propagator = store == Store.ARRAY ? new OnArray(words) : new OnBuffer(words);
    propagator.load(tape);
    return propagator;
  }

  private static final class OnArray extends ArenaPropagator {
    private final int[] array;

    OnArray(int words) {
      array = new int[words];
    }

    @Override
    int get(int index) {
      return array[index];
    }

    @Override
    void set(int index, int word) {
      array[index] = word;
    }
  }

  private static final class OnBuffer extends ArenaPropagator {
    private final UnsafeBuffer buffer;

    OnBuffer(int words) {
      buffer = new UnsafeBuffer(new byte[Math.multiplyExact(words, Integer.BYTES)]);
    }

    @Override
    int get(int index) {
      return buffer.getInt(index * Integer.BYTES);
    }

    @Override
    void set(int index, int word) {
      buffer.putInt(index * Integer.BYTES, word);
    }
  }
}
