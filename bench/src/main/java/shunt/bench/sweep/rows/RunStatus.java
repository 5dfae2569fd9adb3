package shunt.bench.sweep.rows;

/** How a run ended. */
public enum RunStatus {
  /** A proven optimum within the limits. Only these runs count as solved. */
  OPTIMAL,
  /** A proven optimum, from a process that ended after the time limit. */
  LATE,
  /** A valid plan, not proven optimal. */
  FEASIBLE,
  /** Proven that no plan exists. */
  UNSOLVABLE,
  /** The solver stopped by itself, with no plan. */
  UNKNOWN,
  /** Killed for passing the time limit. */
  TIMEOUT,
  /** Passed the memory limit. */
  MEMOUT,
  /** The solver does not take instances of this kind. */
  UNSUPPORTED,
  /** The solver failed with no answer. */
  CRASHED,
  /** The plan is no solution, or does not have the stated cost. */
  INVALID
}
