package shunt.sat.dimacs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shunt.sat.SatSolver;

/**
 * Maps a file's variables to a solver's. They keep their numbers, unless they are so sparse that
 * memory would follow the numbers and not the size of the file.
 */
public final class Numbering {
  /** How many numbers may go unused before they count as sparse, or a header as wrong. */
  private static final int SLACK = 1 << 20;

  /** If they are sparse: the file's variables in ascending order. */
  private final int @Nullable [] used;

  private final int count;
  private final int highestReported;

  Numbering(IntArrayList literals, int highest, long declared) {
    boolean sparse = highest - SLACK > literals.size();
    used = sparse ? literals.intStream().map(Math::abs).sorted().distinct().toArray() : null;
    count = used == null ? highest : used.length;
    boolean credible = declared <= Math.min((long) highest + SLACK, Integer.MAX_VALUE);
    highestReported = credible ? Math.max(highest, (int) declared) : highest;
  }

  /** Creates the variables in a solver that has none yet. */
  public void createVariables(SatSolver solver) {
    if (solver.variableCount() > 0) {
      throw new IllegalArgumentException("the solver already has variables");
    }
    for (int i = 0; i < count; i++) {
      solver.newVariable();
    }
  }

  /** Returns the highest variable that a model reports: the header's, if that is credible. */
  public int highestReported() {
    return highestReported;
  }

  /** Returns the variables that a model lists: all, or only those in use if they are sparse. */
  public IntStream reported() {
    return used == null ? IntStream.rangeClosed(1, highestReported) : Arrays.stream(used);
  }

  /** Returns a copy of the solver's model, which says whether a variable of the file is true. */
  public IntPredicate model(SatSolver solver) {
    BitSet values = new BitSet(count + 1);
    for (int variable = 1; variable <= count; variable++) {
      values.set(variable, solver.value(variable));
    }
    return variable -> values.get(toSolver(variable));
  }

  /** Returns the solver's literal, or 0 for a sparse file's unused variable. */
  int toSolver(int literal) {
    return used == null
        ? literal
        : Integer.signum(literal) * Math.max(0, Arrays.binarySearch(used, Math.abs(literal)) + 1);
  }

  int toFile(int literal) {
    return used == null ? literal : Integer.signum(literal) * used[Math.abs(literal) - 1];
  }
}
