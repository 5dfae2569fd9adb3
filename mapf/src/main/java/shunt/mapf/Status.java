package shunt.mapf;

/** What a run established. */
public enum Status {
  /** A plan, proven optimal. */
  OPTIMAL,
  /** A valid plan, not proven optimal. */
  FEASIBLE,
  /** Proven that no plan exists. */
  UNSOLVABLE,
  /** Stopped with no plan. */
  UNKNOWN
}
