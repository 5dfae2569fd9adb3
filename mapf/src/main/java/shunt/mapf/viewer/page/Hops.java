package shunt.mapf.viewer.page;

import java.util.Arrays;
import shunt.mapf.model.Graph;

/** Breadth-first search that ignores the direction of edges. It keeps its last result. */
final class Hops {
  private final Graph graph;
  private final int[] reachedInSearch;
  private final int[] distance;
  private final int[] order;
  private int search;
  private int reached;

  Hops(Graph graph) {
    this.graph = graph;
    reachedInSearch = new int[graph.vertexCount()];
    distance = new int[graph.vertexCount()];
    order = new int[graph.vertexCount()];
  }

  /** Returns the {@code limit} vertices nearest to {@code source}, nearest first, itself too. */
  int[] nearest(int source, int limit) {
    search++;
    reached = 0;
    reach(source, 0);
    for (int head = 0; head < reached && reached < limit; head++) {
      int vertex = order[head];
      for (int i = 0; i < graph.outDegree(vertex) && reached < limit; i++) {
        reach(graph.successor(vertex, i), distance[vertex] + 1);
      }
      for (int i = 0; i < graph.inDegree(vertex) && reached < limit; i++) {
        reach(graph.predecessor(vertex, i), distance[vertex] + 1);
      }
    }
    return Arrays.copyOf(order, reached);
  }

  /** Returns the distances of vertices that the last search reached. */
  int[] distances(int[] vertices) {
    int[] distances = new int[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      distances[i] = distance[vertices[i]];
    }
    return distances;
  }

  private void reach(int vertex, int hops) {
    if (reachedInSearch[vertex] != search) {
      reachedInSearch[vertex] = search;
      distance[vertex] = hops;
      order[reached++] = vertex;
    }
  }
}
