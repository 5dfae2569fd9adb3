package shunt.mapf.model;

import java.util.Arrays;
import java.util.Objects;

/** The neighbours of every vertex in one direction, ascending, in compressed rows. */
final class Adjacency {
  private final int[] offsets;
  private final int[] neighbors;

  Adjacency(int[] offsets, int[] neighbors) {
    this.offsets = offsets;
    this.neighbors = neighbors;
  }

  static long edge(int from, int to) {
    return (long) from << 32 | to;
  }

  /** Builds the rows from {@link #edge} values, dropping repeats. */
  static Adjacency of(int vertexCount, long[] edges) {
    long[] sorted = edges.clone();
    Arrays.sort(sorted);
    int[] offsets = new int[vertexCount + 1];
    int[] neighbors = new int[sorted.length];
    int size = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        offsets[(int) (sorted[i] >>> 32) + 1]++;
        neighbors[size++] = (int) sorted[i];
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      offsets[v + 1] += offsets[v];
    }
    return new Adjacency(offsets, Arrays.copyOf(neighbors, size));
  }

  /** Returns the opposite direction; this very object if the two are equal. */
  Adjacency reversed() {
    long[] edges = new long[offsets[vertexCount()]];
    for (int v = 0; v < vertexCount(); v++) {
      for (int i = offsets[v]; i < offsets[v + 1]; i++) {
        edges[i] = edge(neighbors[i], v);
      }
    }
    Adjacency other = of(vertexCount(), edges);
    boolean same =
        Arrays.equals(offsets, other.offsets) && Arrays.equals(neighbors, other.neighbors);
    return same ? this : other;
  }

  int vertexCount() {
    return offsets.length - 1;
  }

  int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  int neighbor(int vertex, int index) {
    return neighbors[offsets[vertex] + Objects.checkIndex(index, degree(vertex))];
  }

  boolean contains(int vertex, int neighbor) {
    return Arrays.binarySearch(neighbors, offsets[vertex], offsets[vertex + 1], neighbor) >= 0;
  }
}
