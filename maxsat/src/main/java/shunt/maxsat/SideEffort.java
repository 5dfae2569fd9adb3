package shunt.maxsat;

import shunt.sat.SatSolver;

/** Holds work that only speeds the search up to a share of the SAT solver's ticks. */
final class SideEffort {
  /** Granted from the start: some hundredths of a second. */
  private static final long ADVANCE = 5_000_000;

  private final SatSolver sat;
  private final double share;
  private long spent;
  private long start;

  SideEffort(SatSolver sat, double share) {
    this.sat = sat;
    this.share = share;
  }

  /** Starts counting, and returns whether there is anything left to spend. */
  boolean begin() {
    start = sat.statistics().ticks();
    return spent < ADVANCE + share * start;
  }

  /** Charges what was done since {@link #begin}. */
  void end() {
    spent += sat.statistics().ticks() - start;
  }
}
