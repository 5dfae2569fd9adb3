package shunt.mapf;

/** The families that the paper's encoding may leave out. They change its speed, not its answer. */
public enum Redundancy {
  /** An agent came from a neighbour. */
  H3,
  /** An agent goes on to a neighbour. */
  H11,
  /** An agent is on exactly one vertex at a time. */
  C3
}
