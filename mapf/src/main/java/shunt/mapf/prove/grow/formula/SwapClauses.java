package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.problem.Topology;
import shunt.sat.ClauseSink;

/**
 * The swap rule: C2 on nodes, and H2 and H9 on shift variables. These appear only once two agents
 * can use an edge in opposite directions in one step; until then its users wait in a list.
 */
final class SwapClauses implements ConflictClauses {
  private final Topology topology;
  private final ClauseSink sink;
  private final Occupancy occupancy;
  private final Diagram[] diagrams;

  /**
   * For each edge and step: its shift variable, or minus the position of its latest waiting user.
   */
  private final TimeTable edges;

  /** Pairs of an agent and the table entry that it replaced, after one unused element. */
  private final IntArrayList waiting = IntArrayList.of(0);

  SwapClauses(Topology topology, ClauseSink sink, Occupancy occupancy, Diagram[] diagrams) {
    this.topology = topology;
    this.sink = sink;
    this.occupancy = occupancy;
    this.diagrams = diagrams;
    edges = new TimeTable(topology.edgeCount());
  }

  @Override
  public void writeCell(Diagram diagram, int cell) {
    int vertex = diagram.vertex(cell);
    int time = diagram.time(cell, diagram.slack());
    occupancy.claim(vertex, time, diagram.node(cell, diagram.slack()));
    for (int back = topology.firstOut(vertex); back < topology.firstOut(vertex + 1); back++) {
      int from = topology.head(back);
      if (diagram.at(from, time - 1) != Diagram.NO_NODE) {
        int edge = topology.edge(from, vertex);
        if (edge != Topology.NO_EDGE) {
          use(diagram.agent(), edge, back, time - 1);
        }
      }
    }
  }

  private void use(int agent, int edge, int back, int time) {
    if (edges.get(edge, time) <= 0 && hasOtherUser(back, time, agent)) {
      int shift = createShift(edge, back, time);
      int opposite = createShift(back, edge, time);
      sink.family("H9");
      sink.addClause(-shift, -opposite);
    }
    int entry = edges.get(edge, time);
    if (entry > 0) {
      writeH2(agent, edge, back, time);
    } else {
      edges.set(edge, time, -waiting.size());
      waiting.add(agent);
      waiting.add(entry);
    }
  }

  private boolean hasOtherUser(int edge, int time, int agent) {
    int entry = edges.get(edge, time);
    return entry < 0 && (waiting.getInt(-entry) != agent || waiting.getInt(1 - entry) != 0);
  }

  private int createShift(int edge, int back, int time) {
    int entry = edges.get(edge, time);
    int shift = sink.newVariable();
    edges.set(edge, time, shift);
    for (; entry != 0; entry = waiting.getInt(1 - entry)) {
      writeH2(waiting.getInt(-entry), edge, back, time);
    }
    return shift;
  }

  private void writeH2(int agent, int edge, int back, int time) {
    Diagram diagram = diagrams[agent];
    sink.family("H2");
    sink.addClause(
        -diagram.at(topology.head(back), time),
        -diagram.at(topology.head(edge), time + 1),
        edges.get(edge, time));
  }
}
