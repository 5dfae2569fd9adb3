package shunt.bench.study;

import java.util.List;
import java.util.OptionalLong;
import shunt.mapf.Status;
import shunt.sat.FamilyCounts;

/**
 * What one run reached, and what that took.
 *
 * @param cost the sum of costs of its best plan, if it had one
 * @param families its work by family, if the setting counts that
 */
record Measurement(
    RunKey key,
    Limit limit,
    long lowerBound,
    OptionalLong cost,
    Effort effort,
    List<FamilyCounts> families) {
  /** Which run it was. */
  record RunKey(Subject subject, long seed, Setting setting) {}

  /**
   * The counts of a run. All but the seconds repeat exactly.
   *
   * @param work ticks, of writing formulas and of solving them
   * @param firstPhase the work until the first of two phases ended, if it did
   * @param seconds processor time of the prover's thread; for clingo, time on the clock
   */
  record Effort(
      long work,
      OptionalLong firstPhase,
      long clauses,
      long propagations,
      long conflicts,
      double seconds) {}

  boolean finished() {
    return status() == Status.OPTIMAL;
  }

  Status status() {
    if (cost.isEmpty()) {
      return Status.UNKNOWN;
    }
    return cost.getAsLong() == lowerBound ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
