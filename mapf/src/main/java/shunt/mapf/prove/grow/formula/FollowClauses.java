package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.ClauseSink;

/**
 * The follow rule. Slot t of a vertex is the step from t to t + 1, and an agent holds it if it is
 * there at either end. C2 on these slots forbids sharing, following and swapping at once, with
 * nothing but binary clauses between a node and the nodes that it excludes.
 */
final class FollowClauses implements ConflictClauses {
  private final ClauseSink sink;
  private final Occupancy occupancy;

  /** For each agent and cell: the variable "holds the step after this cell's latest node". */
  private final IntArrayList[] latestHolds;

  FollowClauses(int agents, ClauseSink sink, Occupancy occupancy) {
    this.sink = sink;
    this.occupancy = occupancy;
    latestHolds = new IntArrayList[agents];
    for (int agent = 0; agent < agents; agent++) {
      latestHolds[agent] = new IntArrayList();
    }
  }

  @Override
  public void writeCell(Diagram diagram, int cell) {
    IntArrayList holds = latestHolds[diagram.agent()];
    int vertex = diagram.vertex(cell);
    int time = diagram.time(cell, diagram.slack());
    int node = diagram.node(cell, diagram.slack());
    int hold = sink.newVariable();
    sink.family("H10");
    sink.addClause(-node, hold);
    if (cell < holds.size()) {
      sink.addClause(-node, holds.set(cell, hold));
    } else {
      holds.add(hold);
      if (time > 0) {
        // The agent can never be here earlier, so this node alone holds the step before it.
        occupancy.claim(vertex, time - 1, node);
      }
    }
    occupancy.claim(vertex, time, hold);
  }
}
