package shunt.mapf.encoder.grow;

/** The nodes of a diagram up to some slack: every path of at most that delay. */
record Slice(Diagram diagram, int slack) {
  int lastTime() {
    return diagram.shortest() + slack;
  }

  int width(int time) {
    return diagram.width(time, slack);
  }

  int vertex(int time, int index) {
    return diagram.verticesAt(time).getInt(index);
  }

  boolean has(int vertex, int time) {
    return diagram.at(vertex, time) != Diagram.NO_NODE && diagram.slackOf(vertex, time) <= slack;
  }
}
