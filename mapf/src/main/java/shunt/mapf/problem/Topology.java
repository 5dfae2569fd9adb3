package shunt.mapf.problem;

import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Graph;

/**
 * Whole components of a graph, renumbered from 0 so that per-vertex tables fit the part at hand.
 * The edges that leave v are numbered from {@code firstOut(v)} up to {@code firstOut(v + 1)}.
 */
public final class Topology {
  /** What {@link #edge} returns where there is none. */
  public static final int NO_EDGE = -1;

  private final Graph graph;
  private final int[] original;
  private final Rows out;
  private final Rows in;

  /** Holds this topology's distances from run to run, if anything does. */
  @Nullable Atlas keeper;

  private static final class Rows {
    final int[] offsets;
    final int[] neighbors;

    Rows(Graph graph, int[] original, int[] local, boolean outgoing) {
      offsets = new int[original.length + 1];
      for (int v = 0; v < original.length; v++) {
        int degree = outgoing ? graph.outDegree(original[v]) : graph.inDegree(original[v]);
        offsets[v + 1] = offsets[v] + degree;
      }
      neighbors = new int[offsets[original.length]];
      for (int v = 0; v < original.length; v++) {
        for (int i = 0; i < offsets[v + 1] - offsets[v]; i++) {
          int neighbor =
              outgoing ? graph.successor(original[v], i) : graph.predecessor(original[v], i);
          neighbors[offsets[v] + i] = local[neighbor];
        }
      }
    }
  }

  /**
   * Takes the vertices in {@code original}, which no edge may leave or enter.
   *
   * @param local the position in {@code original} of each vertex there
   */
  Topology(Graph graph, int[] original, int[] local) {
    this.graph = graph;
    this.original = original;
    out = new Rows(graph, original, local, true);
    in = graph.isUndirected() ? out : new Rows(graph, original, local, false);
  }

  /** Returns the graph that this is a part of. */
  public Graph graph() {
    return graph;
  }

  /** Returns a vertex's number in {@link #graph}. */
  public int original(int vertex) {
    return original[vertex];
  }

  public int vertexCount() {
    return original.length;
  }

  public int edgeCount() {
    return out.neighbors.length;
  }

  public boolean isUndirected() {
    return in == out;
  }

  public int outDegree(int vertex) {
    return firstOut(vertex + 1) - firstOut(vertex);
  }

  public int firstOut(int vertex) {
    return out.offsets[vertex];
  }

  public int head(int edge) {
    return out.neighbors[edge];
  }

  /** As {@link #firstOut}, for a separate numbering of the edges that enter the vertex. */
  public int firstIn(int vertex) {
    return in.offsets[vertex];
  }

  public int tail(int inEdge) {
    return in.neighbors[inEdge];
  }

  /** Returns the array behind {@link #firstIn} or {@link #firstOut}, which must not be changed. */
  int[] offsets(boolean incoming) {
    return (incoming ? in : out).offsets;
  }

  /** Returns the array behind {@link #tail} or {@link #head}, which must not be changed. */
  int[] neighbors(boolean incoming) {
    return (incoming ? in : out).neighbors;
  }

  /** Returns the number of the edge between two vertices, or {@link #NO_EDGE}. */
  public int edge(int from, int to) {
    for (int edge = firstOut(from); edge < firstOut(from + 1); edge++) {
      if (head(edge) == to) {
        return edge;
      }
    }
    return NO_EDGE;
  }
}
