package shunt.mapf.improve.guide;

import java.util.Arrays;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Topology;

/**
 * What it costs one agent to reach its goal from each vertex, in sixteenths of a step. Until a
 * {@link Surveyor} adds tolls, every edge costs one step.
 */
final class Bearing {
  static final int STEP = 16;

  /** The cost from a vertex that the survey did not reach. */
  static final char UNKNOWN = Character.MAX_VALUE;

  private static final char[] NONE = {};

  private final Topology topology;
  private final Distances distances;
  private char[] table = NONE;
  private char[] edgeCosts = NONE;

  Bearing(Topology topology, Distances distances) {
    this.topology = topology;
    this.distances = distances;
  }

  /** Returns the cost from a vertex, with the toll on the vertex itself. */
  int from(int vertex) {
    return table.length > 0
        ? table[vertex]
        : STEP * Math.min(distances.of(vertex), (1 << 24) / STEP - 2);
  }

  /** Returns the cost of taking an edge and going on from its head. */
  int via(int edge) {
    return (table.length > 0 ? edgeCosts[edge] : STEP) + from(topology.head(edge));
  }

  /** Returns the cost from a vertex for an agent that is there already. */
  int onward(int vertex) {
    int least = from(vertex);
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      least = Math.min(least, via(e));
    }
    return least;
  }

  /** Returns the edge by which to leave a vertex that is not the goal. */
  int bestEdge(int vertex) {
    int best = topology.firstOut(vertex);
    for (int e = best + 1; e < topology.firstOut(vertex + 1); e++) {
      if (via(e) < via(best)) {
        best = e;
      }
    }
    return best;
  }

  /** Returns whether the survey went past this vertex. */
  boolean covers(int vertex) {
    if (table.length == 0) {
      return true;
    }
    for (int e = topology.firstIn(vertex); e < topology.firstIn(vertex + 1); e++) {
      if (table[topology.tail(e)] == UNKNOWN) {
        return false;
      }
    }
    return table[vertex] != UNKNOWN;
  }

  /** Returns a table of unknown costs for a survey to fill, which then calls {@link #finish}. */
  char[] begin(char[] costs) {
    if (table.length == 0) {
      table = new char[topology.vertexCount()];
    }
    Arrays.fill(table, UNKNOWN);
    edgeCosts = costs;
    return table;
  }

  /** Goes back to plain distances if the agent's own cost was too high for the table. */
  void finish(int vertex) {
    if (table[vertex] == UNKNOWN) {
      table = NONE;
    }
  }
}
