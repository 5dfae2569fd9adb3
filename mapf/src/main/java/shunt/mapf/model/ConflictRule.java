package shunt.mapf.model;

/** What is forbidden besides two agents on one vertex. */
public enum ConflictRule {
  /** No two agents cross one edge in opposite directions. Trains and rotations are allowed. */
  SWAP,
  /** No agent enters a vertex that another held one step earlier. */
  FOLLOW
}
