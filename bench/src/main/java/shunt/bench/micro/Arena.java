package shunt.bench.micro;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.agrona.concurrent.UnsafeBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.model.ConflictRule;
import shunt.sat.ClauseSink;
import shunt.sat.SatSolver;

/**
 * The step of propagation that touches the clause arena, on an {@code int[]} and on Agrona's
 * buffer: find a literal that is not false, and swap it to the front. The clauses are a real
 * formula's, the values those of a model, and the order that of the variables that they watch.
 */
@State(Scope.Thread)
public class Arena {
  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  /** Each clause is its size and then its literals, as indices of {@link #falsified}. */
  private int[] array;

  private UnsafeBuffer buffer;
  private boolean[] falsified;
  private int[] visits;

  @Setup
  public void fill() throws IOException {
    Copier copier = new Copier();
    new Workload(instance, agents, ConflictRule.SWAP).encode(Workload.USUAL, copier);
    copier.solver.solve();
    falsified = new boolean[index(-copier.solver.variableCount()) + 1];
    for (int variable = 1; variable <= copier.solver.variableCount(); variable++) {
      falsified[index(copier.solver.value(variable) ? -variable : variable)] = true;
    }
    array = copier.words.toIntArray();
    copier.starts.sort((a, b) -> Integer.compare(array[a + 1], array[b + 1]));
    visits = copier.starts.toIntArray();
    buffer = new UnsafeBuffer(new byte[array.length * Integer.BYTES]);
    for (int i = 0; i < array.length; i++) {
      buffer.putInt(i * Integer.BYTES, array[i]);
    }
  }

  private static int index(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  @Benchmark
  public int intArray() {
    int swaps = 0;
    for (int clause : visits) {
      for (int i = clause + 2, last = clause + array[clause]; i <= last; i++) {
        int literal = array[i];
        if (!falsified[literal]) {
          array[i] = array[clause + 1];
          array[clause + 1] = literal;
          swaps++;
          break;
        }
      }
    }
    return swaps;
  }

  @Benchmark
  public int agronaBuffer() {
    int swaps = 0;
    for (int clause : visits) {
      for (int i = clause + 2, last = clause + buffer.getInt(clause * Integer.BYTES);
          i <= last;
          i++) {
        int literal = buffer.getInt(i * Integer.BYTES);
        if (!falsified[literal]) {
          buffer.putInt(i * Integer.BYTES, buffer.getInt((clause + 1) * Integer.BYTES));
          buffer.putInt((clause + 1) * Integer.BYTES, literal);
          swaps++;
          break;
        }
      }
    }
    return swaps;
  }

  /** Fills a solver, and keeps a copy of the clauses that would go into its arena. */
  private static final class Copier implements ClauseSink {
    final SatSolver solver = new SatSolver();
    final IntArrayList words = new IntArrayList();
    final IntArrayList starts = new IntArrayList();

    @Override
    public int newVariable() {
      return solver.newVariable();
    }

    @Override
    public void addClause(int[] literals, int size) {
      solver.addClause(literals, size);
      if (size > 2) {
        starts.add(words.size());
        words.add(size);
        for (int i = 0; i < size; i++) {
          words.add(index(literals[i]));
        }
      }
    }

    @Override
    public int addAtMostOne(int... literals) {
      return solver.addAtMostOne(literals);
    }
  }
}
