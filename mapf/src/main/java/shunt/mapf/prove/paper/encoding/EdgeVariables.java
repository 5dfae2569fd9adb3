package shunt.mapf.prove.paper.encoding;

/** A variable for each arc and time step that names no agent: a shift, or a traversal. */
final class EdgeVariables {
  private final Arcs arcs;
  private final Constraints out;
  private final int[][] byTime;

  EdgeVariables(Arcs arcs, int horizon, Constraints out) {
    this.arcs = arcs;
    this.out = out;
    byTime = new int[horizon][];
    for (int t = 0; t < horizon; t++) {
      byTime[t] = out.variables(arcs.count());
    }
  }

  int of(int arc, int time) {
    return byTime[time][arc];
  }

  /** H9: no edge is used in both directions at once. */
  void forbidOpposites() {
    out.family("H9");
    for (int[] used : byTime) {
      for (int arc = 0; arc < arcs.count(); arc++) {
        int opposite = arcs.tail(arc) < arcs.head(arc) ? arcs.opposite(arc) : Arcs.NONE;
        if (opposite != Arcs.NONE) {
          out.add(-used[arc], -used[opposite]);
        }
      }
    }
  }
}
