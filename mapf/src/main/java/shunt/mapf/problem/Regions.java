package shunt.mapf.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import shunt.mapf.model.Graph;

/** A graph's weakly connected components, each with its vertices numbered from 0 in their order. */
final class Regions {
  /** Each vertex's component, counted from 1. */
  final int[] labels;

  /** Each vertex's number within its component. */
  final int[] local;

  // Component c has the vertices of byLabel from ends[c - 1] up to ends[c].
  private final int[] byLabel;
  private final IntArrayList ends = new IntArrayList();

  Regions(Graph graph) {
    labels = new int[graph.vertexCount()];
    byLabel = new int[labels.length];
    local = new int[labels.length];
    ends.add(0);
    for (int vertex = 0; vertex < labels.length; vertex++) {
      if (labels[vertex] == 0) {
        flood(graph, vertex);
      }
    }
    int[] sizes = new int[ends.size()];
    int[] bounds = ends.elements();
    for (int vertex = 0; vertex < labels.length; vertex++) {
      local[vertex] = sizes[labels[vertex]]++;
      byLabel[bounds[labels[vertex] - 1] + local[vertex]] = vertex;
    }
  }

  /** Labels a new component. Its part of {@code byLabel} serves as the queue. */
  private void flood(Graph graph, int source) {
    int head = ends.getInt(ends.size() - 1);
    int tail = label(source, head);
    while (head < tail) {
      tail = labelNeighbors(graph, byLabel[head++], tail);
    }
    ends.add(tail);
  }

  private int labelNeighbors(Graph graph, int vertex, int tail) {
    for (int i = graph.outDegree(vertex) - 1; i >= 0; i--) {
      tail = label(graph.successor(vertex, i), tail);
    }
    for (int i = 0; !graph.isUndirected() && i < graph.inDegree(vertex); i++) {
      tail = label(graph.predecessor(vertex, i), tail);
    }
    return tail;
  }

  private int label(int vertex, int tail) {
    if (labels[vertex] != 0) {
      return tail;
    }
    labels[vertex] = ends.size();
    byLabel[tail] = vertex;
    return tail + 1;
  }

  /** Returns a component's vertices in rising order. */
  int[] vertices(int label) {
    return Arrays.copyOfRange(byLabel, ends.getInt(label - 1), ends.getInt(label));
  }
}
