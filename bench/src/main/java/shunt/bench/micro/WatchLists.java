package shunt.bench.micro;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.model.ConflictRule;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;

/** A list of ints for each literal, as the engine keeps them for its clauses. */
@State(Scope.Thread)
public class WatchLists {
  /** Whose lists they are. */
  public enum Library {
    SHUNT,
    FASTUTIL,
    AGRONA
  }

  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public Library library;

  private int literals;

  /** Pairs of a literal and what is added to its list. */
  private int[] entries;

  private int[] falsified;
  private Lists filled;

  @Setup
  public void record() throws IOException {
    Workload workload = new Workload(instance, agents, ConflictRule.SWAP);
    Tape tape = workload.tape();
    literals = 2 * tape.variables + 2;
    IntArrayList pairs = new IntArrayList();
    for (int[] clause : tape.clauses) {
      for (int i = 0; i < 2 && clause.length > 1; i++) {
        pairs.add(Literals.internal(clause[i]));
        pairs.add(Literals.internal(clause[1 - i]));
      }
    }
    entries = pairs.toIntArray();
    falsified =
        Arrays.stream(workload.recordAssignments())
            .flatMapToInt(Arrays::stream)
            .map(literal -> Literals.internal(-literal))
            .toArray();
    filled = load();
  }

  /** Files every clause of the formula under its first two literals. */
  @Benchmark
  public Object fill() {
    // A solver's lists live on, so the collector must find these alive too.
    filled = load();
    return filled;
  }

  /** Reads the list of each literal that a real search's decisions make false. */
  @Benchmark
  public long read() {
    long sum = 0;
    for (int literal : falsified) {
      sum += filled.sum(literal);
    }
    return sum;
  }

  private Lists load() {
    Lists lists =
        switch (library) {
          case SHUNT -> new Pooled(literals);
          case FASTUTIL -> new Fastutil(literals);
          case AGRONA -> new Agrona(literals);
        };
    for (int i = 0; i < entries.length; i += 2) {
      lists.add(entries[i], entries[i + 1]);
    }
    return lists;
  }

  /** A forked JVM meets only one kind, so the JIT inlines these. */
  private interface Lists {
    void add(int list, int value);

    long sum(int list);
  }

  private static final class Pooled implements Lists {
    private final IntLists pool = new IntLists(2);

    Pooled(int count) {
      pool.resize(count);
    }

    @Override
    public void add(int list, int value) {
      pool.add(list, value);
    }

    @Override
    public long sum(int list) {
      long sum = 0;
      for (int i = pool.start(list), end = pool.end(list); i < end; i++) {
        sum += pool.data[i];
      }
      return sum;
    }
  }

  private static final class Fastutil implements Lists {
    private final IntArrayList[] lists;

    Fastutil(int count) {
      lists = new IntArrayList[count];
    }

    @Override
    public void add(int list, int value) {
      if (lists[list] == null) {
        lists[list] = new IntArrayList();
      }
      lists[list].add(value);
    }

    @Override
    public long sum(int list) {
      IntArrayList values = lists[list];
      long sum = 0;
      for (int i = 0, size = values == null ? 0 : values.size(); i < size; i++) {
        sum += values.getInt(i);
      }
      return sum;
    }
  }

  private static final class Agrona implements Lists {
    private final org.agrona.collections.IntArrayList[] lists;

    Agrona(int count) {
      lists = new org.agrona.collections.IntArrayList[count];
    }

    @Override
    public void add(int list, int value) {
      if (lists[list] == null) {
        lists[list] = new org.agrona.collections.IntArrayList();
      }
      lists[list].addInt(value);
    }

    @Override
    public long sum(int list) {
      org.agrona.collections.IntArrayList values = lists[list];
      long sum = 0;
      for (int i = 0, size = values == null ? 0 : values.size(); i < size; i++) {
        sum += values.getInt(i);
      }
      return sum;
    }
  }
}
