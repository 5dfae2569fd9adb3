package shunt.mapf.prove.grow.formula;

/** The nodes of a diagram up to some slack, and then its goal: every path of at most that delay. */
record Slice(Diagram diagram, int slack) {
  /** Returns the latest arrival, after which the agent is parked. */
  int lastTime() {
    return diagram.shortest() + slack;
  }

  int width(int time) {
    return time > lastTime() ? 1 : diagram.width(time, slack);
  }

  int vertex(int time, int index) {
    return time > lastTime() ? diagram.goal() : diagram.verticesAt(time).getInt(index);
  }

  boolean has(int vertex, int time) {
    return time > lastTime() ? vertex == diagram.goal() : diagram.hasWithin(vertex, time, slack);
  }
}
