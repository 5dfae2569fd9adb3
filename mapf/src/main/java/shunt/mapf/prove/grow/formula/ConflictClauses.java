package shunt.mapf.prove.grow.formula;

/** Keeps the agents' nodes apart under one conflict rule. */
interface ConflictClauses {
  /** Writes the constraints that a cell's node in the newest layer brings. */
  void writeCell(Diagram diagram, int cell);
}
