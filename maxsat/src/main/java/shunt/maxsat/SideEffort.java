package shunt.maxsat;

import shunt.sat.Outcome;
import shunt.sat.SatSolver;
import shunt.sat.Statistics;

/** Holds work that only helps the search to a share of the SAT solver's ticks. */
final class SideEffort {
  /** Counted as done before the start, so that small problems get all the help: about a second. */
  private static final long ADVANCE = 20_000_000;

  /** About what it takes to assign a variable, which a model needs of each. */
  private static final long TICKS_PER_VARIABLE = 20;

  private static final long MOST_CONFLICTS = 1000;

  private final SearchState state;
  private final SatSolver sat;
  private final Statistics statistics;
  private final double share;
  private long spent;

  SideEffort(SearchState state, double share) {
    this.state = state;
    this.share = share;
    sat = state.sat;
    statistics = sat.statistics();
  }

  long credit() {
    return (long) (share * (ADVANCE + statistics.ticks())) - spent;
  }

  /** Charges what was done since the solver's ticks stood at {@code start}. */
  void chargeSince(long start) {
    spent += statistics.ticks() - start;
  }

  boolean affordsCall() {
    return state.isOpen() && credit() > TICKS_PER_VARIABLE * sat.variableCount();
  }

  /** Solves within the credit. A model found on the way may improve the upper bound. */
  Outcome solve(int... assumptions) {
    long start = statistics.ticks();
    long ticksPerConflict = 1 + start / (1 + statistics.conflicts());
    long conflicts = Math.max(1, Math.min(credit() / ticksPerConflict, MOST_CONFLICTS));
    Outcome outcome = sat.solveWithin(conflicts, assumptions);
    chargeSince(start);
    if (outcome == Outcome.SATISFIABLE) {
      state.judgeModel();
    } else if (sat.wasStopped()) {
      state.stop();
    }
    return outcome;
  }
}
