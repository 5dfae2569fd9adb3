package shunt.maxsat;

/** What a MaxSAT search established. */
public enum MaxSatStatus {
  /** A solution, proven cheapest. */
  OPTIMUM,
  /** Stopped with a solution that may not be the cheapest. */
  SATISFIABLE,
  /** The hard constraints have no model. */
  UNSATISFIABLE,
  /** Stopped with no solution. */
  UNKNOWN
}
