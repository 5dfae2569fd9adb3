package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import shunt.sat.ClauseSink;

/** Some of one agent's nodes of one time, and the variable "the agent is on one of them". */
final class Barrier {
  final Diagram diagram;

  private final int time;
  private final IntList vertices;
  private int variable;

  Barrier(Diagram diagram, int time, IntList vertices) {
    this.diagram = diagram;
    this.time = time;
    this.vertices = vertices;
  }

  boolean isOn(int[] path) {
    return time < path.length && vertices.contains(path[time]);
  }

  int variable() {
    return variable;
  }

  /** The variable follows from a node of the barrier, and from the loss of all other nodes. */
  void write(ClauseSink sink) {
    int parked = time > diagram.shortest() ? -diagram.late(time - 1 - diagram.shortest()) : 0;
    variable = sink.newVariable();
    sink.family("rectangle");
    IntArrayList elsewhere = IntArrayList.of(variable);
    if (parked != 0) {
      elsewhere.add(parked);
    }
    IntArrayList row = diagram.verticesAt(time);
    for (int i = 0; i < row.size(); i++) {
      int vertex = row.getInt(i);
      if (vertices.contains(vertex)) {
        sink.addClause(-diagram.at(vertex, time), variable);
      } else {
        elsewhere.add(diagram.at(vertex, time));
      }
      int slack = diagram.slackOf(vertex, time);
      if (i + 1 == row.size() || diagram.slackOf(row.getInt(i + 1), time) > slack) {
        // One clause for each layer, since nodes that a delay literal rules out wake no clause.
        int complete =
            i + 1 == row.size() ? diagram.slack() : diagram.slackOf(row.getInt(i + 1), time) - 1;
        elsewhere.add(diagram.late(complete));
        sink.addClause(elsewhere.elements(), elsewhere.size());
        elsewhere.popInt();
      }
    }
  }
}
