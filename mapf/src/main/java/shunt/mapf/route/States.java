package shunt.mapf.route;

import java.util.Arrays;
import shunt.mapf.problem.Topology;

/**
 * The states of one search, each a stretch of time on one vertex, with the best way to it so far. A
 * vertex gets its run of states when it is first reached.
 */
final class States {
  static final int NONE = -1;

  /** A search that needs more states than this is given up. */
  private static final int MOST = 1 << 23;

  private final int[] firsts;
  int[] vertices = new int[256];
  int[] costs = new int[256];
  int[] parents = new int[256];
  private int size;

  States(Topology topology) {
    firsts = new int[topology.vertexCount()];
  }

  void clear() {
    size = 0;
  }

  boolean isFull() {
    return size > MOST;
  }

  /** Returns the first of a vertex's {@code count} states, which start at the highest cost. */
  int first(int vertex, int count) {
    int first = firsts[vertex];
    // An entry left by an earlier search points past the end, or at the run of another vertex.
    return first < size && vertices[first] == vertex ? first : add(vertex, count);
  }

  /** Returns a state's place in its vertex's run. */
  int index(int state) {
    return state - firsts[vertices[state]];
  }

  private int add(int vertex, int count) {
    int first = size;
    size += count;
    if (size > vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
      parents = Arrays.copyOf(parents, 2 * size);
    }
    firsts[vertex] = first;
    Arrays.fill(vertices, first, size, vertex);
    Arrays.fill(costs, first, size, Integer.MAX_VALUE);
    return first;
  }
}
