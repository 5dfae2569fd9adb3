package shunt.mapf.viewer.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import shunt.mapf.model.Graph;

/** Draws a graph that has no coordinates: each connected part alone, then all in rows. */
final class RoadmapLayout {
  private static final double ASPECT_RATIO = 1.6;

  /** A part's drawing, in which point {@code i} is the graph's {@code vertices[i]}. */
  private static final class Part {
    final int[] vertices;
    final Drawing drawing;

    Part(int[] vertices, Drawing drawing) {
      this.vertices = vertices;
      this.drawing = drawing;
    }
  }

  private RoadmapLayout() {}

  static Drawing of(Graph graph) {
    Hops hops = new Hops(graph);
    int[] indexInPart = new int[graph.vertexCount()];
    Arrays.fill(indexInPart, -1);
    List<Part> parts = new ArrayList<>();
    for (int vertex = 0; vertex < indexInPart.length; vertex++) {
      if (indexInPart[vertex] < 0) {
        int[] vertices = hops.nearest(vertex, Integer.MAX_VALUE);
        for (int i = 0; i < vertices.length; i++) {
          indexInPart[vertices[i]] = i;
        }
        parts.add(new Part(vertices, new StressLayout(hops, vertices, indexInPart).draw()));
      }
    }
    return arrange(parts, graph.vertexCount());
  }

  private static Drawing arrange(List<Part> parts, int vertexCount) {
    parts.sort(Comparator.comparingInt(part -> -part.vertices.length));
    double area = 0;
    for (Part part : parts) {
      area += part.drawing.width() * part.drawing.height();
    }
    double rowLength = Math.sqrt(ASPECT_RATIO * area);
    Drawing whole = new Drawing(new double[vertexCount], new double[vertexCount]);
    double left = 0;
    double top = 0;
    double bottom = 0;
    for (Part part : parts) {
      if (left >= rowLength) {
        left = 0;
        top = bottom;
      }
      for (int i = 0; i < part.vertices.length; i++) {
        whole.xs[part.vertices[i]] = left + part.drawing.xs[i];
        whole.ys[part.vertices[i]] = top + part.drawing.ys[i];
      }
      left += part.drawing.width();
      bottom = Math.max(bottom, top + part.drawing.height());
    }
    return whole;
  }
}
