package shunt.bench.micro.paired;

import java.util.List;
import java.util.function.IntFunction;
import shunt.sat.FamilyCounts;
import shunt.sat.SatSolver;

/**
 * Fills a new solver and searches, which passes every place where attribution listens, in slices of
 * about a millisecond. An {@link EngineCopy} makes it, so it takes and returns only types of the
 * JDK.
 */
public final class SlicedRun implements IntFunction<long[]> {
  private static final int LOADING_SLICES = 8;
  private static final int SEARCHING_SLICES = 24;
  private static final int CONFLICTS_PER_SLICE = 3;

  static final int SLICES = LOADING_SLICES + SEARCHING_SLICES;

  private final int variables;
  private final List<int[]> clauses;
  private final List<int[]> atMostOnes;
  private final boolean attribution;
  private SatSolver solver = new SatSolver();

  public SlicedRun(
      int variables, List<int[]> clauses, List<int[]> atMostOnes, boolean attribution) {
    this.variables = variables;
    this.clauses = clauses;
    this.atMostOnes = atMostOnes;
    this.attribution = attribution;
  }

  /**
   * Runs a slice; they go in order, and 0 begins anew. Returns the ticks of work so far, and the
   * sum of all that attribution has counted.
   */
  @Override
  public long[] apply(int slice) {
    if (slice == 0) {
      begin();
    }
    if (slice < LOADING_SLICES) {
      for (int[] clause : part(clauses, slice)) {
        solver.addClause(clause);
      }
      for (int[] members : part(atMostOnes, slice)) {
        solver.addAtMostOne(members);
      }
    } else {
      solver.solveWithin(CONFLICTS_PER_SLICE);
    }
    long counted = 0;
    for (FamilyCounts counts : solver.attribution()) {
      counted +=
          counts.constraints() + counts.propagations() + counts.conflicts() + counts.analysisUses();
    }
    return new long[] {solver.statistics().ticks(), counted};
  }

  private void begin() {
    solver = new SatSolver();
    if (attribution) {
      solver.enableAttribution();
    }
    for (int i = 0; i < variables; i++) {
      solver.newVariable();
    }
  }

  private static List<int[]> part(List<int[]> all, int slice) {
    return all.subList(
        all.size() * slice / LOADING_SLICES, all.size() * (slice + 1) / LOADING_SLICES);
  }
}
