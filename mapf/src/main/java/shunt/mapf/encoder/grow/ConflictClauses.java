package shunt.mapf.encoder.grow;

/** Keeps the agents' nodes apart under one conflict rule. */
interface ConflictClauses {
  /** Writes the constraints that a cell's node in the newest layer brings. */
  void writeCell(Diagram diagram, int cell);
}
