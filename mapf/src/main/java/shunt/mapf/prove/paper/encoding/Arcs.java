package shunt.mapf.prove.paper.encoding;

import shunt.mapf.model.Grid;
import shunt.mapf.problem.Topology;

/**
 * The paper's edges: a topology's own, and a self-loop on every vertex. The arcs that leave u are
 * numbered from {@code first(u)}, which is its self-loop, up to {@code first(u + 1)}.
 */
public final class Arcs {
  /** What {@link #opposite} returns for a one-way arc. */
  static final int NONE = -1;

  /** The number of values that {@link #direction} takes. */
  static final int DIRECTIONS = 5;

  private final Topology topology;
  private final int[] tails;
  private final int[] heads;
  private final int[][] entering;

  public Arcs(Topology topology) {
    this.topology = topology;
    int vertices = topology.vertexCount();
    tails = new int[first(vertices)];
    heads = new int[tails.length];
    entering = new int[vertices][];
    for (int v = 0; v < vertices; v++) {
      entering[v] = new int[topology.firstIn(v + 1) - topology.firstIn(v) + 1];
    }
    int[] entered = new int[vertices];
    for (int u = 0; u < vertices; u++) {
      for (int arc = first(u); arc < first(u + 1); arc++) {
        int v = arc == first(u) ? u : topology.head(arc - u - 1);
        tails[arc] = u;
        heads[arc] = v;
        entering[v][entered[v]++] = arc;
      }
    }
  }

  public int vertexCount() {
    return topology.vertexCount();
  }

  public int count() {
    return heads.length;
  }

  public int first(int vertex) {
    return topology.firstOut(vertex) + vertex;
  }

  public int tail(int arc) {
    return tails[arc];
  }

  public int head(int arc) {
    return heads[arc];
  }

  boolean isLoop(int arc) {
    return tails[arc] == heads[arc];
  }

  /** Returns the arcs into a vertex, its self-loop included. The caller must not change them. */
  int[] entering(int vertex) {
    return entering[vertex];
  }

  /** Returns the arc between two vertices that are equal or joined by an edge. */
  int between(int from, int to) {
    return from == to ? first(from) : topology.edge(from, to) + from + 1;
  }

  /** Returns the arc that runs against one that is no self-loop, or {@link #NONE}. */
  int opposite(int arc) {
    int edge = topology.edge(heads[arc], tails[arc]);
    return edge == Topology.NO_EDGE ? NONE : edge + heads[arc] + 1;
  }

  /** On a grid: returns 0 for a wait, and 1 to 4 for up, left, right and down. */
  public int direction(int arc) {
    Grid grid = (Grid) topology.graph();
    int from = topology.original(tails[arc]);
    int to = topology.original(heads[arc]);
    if (grid.y(from) != grid.y(to)) {
      return to < from ? 1 : 4;
    }
    return to == from ? 0 : to < from ? 2 : 3;
  }
}
