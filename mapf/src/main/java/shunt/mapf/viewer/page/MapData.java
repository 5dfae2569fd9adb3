package shunt.mapf.viewer.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;

/** Writes a graph as the field that grid.js or roadmap.js reads. */
final class MapData {
  private MapData() {}

  static void write(Graph graph, JsonGenerator json) throws IOException {
    if (graph instanceof Grid grid) {
      writeGrid(grid, json);
    } else {
      writeRoadmap(graph, json);
    }
  }

  private static void writeGrid(Grid grid, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("grid");
    json.writeNumberField("width", grid.width());
    json.writeNumberField("height", grid.height());
    json.writeNumberField("vertexCount", grid.vertexCount());
    json.writeArrayFieldStart("runs");
    boolean free = true;
    int run = 0;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (grid.isFree(x, y) != free) {
          json.writeNumber(run);
          free = !free;
          run = 0;
        }
        run++;
      }
    }
    json.writeNumber(run);
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeRoadmap(Graph graph, JsonGenerator json) throws IOException {
    Drawing drawing = RoadmapLayout.of(graph);
    json.writeObjectFieldStart("roadmap");
    json.writeNumberField("width", rounded(drawing.width()));
    json.writeNumberField("height", rounded(drawing.height()));
    writeCoordinates("x", drawing.xs, json);
    writeCoordinates("y", drawing.ys, json);
    json.writeArrayFieldStart("names");
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      json.writeString(graph.name(vertex));
    }
    json.writeEndArray();
    writeEdges("edges", graph, true, json);
    writeEdges("arcs", graph, false, json);
    json.writeEndObject();
  }

  private static void writeCoordinates(String field, double[] values, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (double value : values) {
      json.writeNumber(rounded(value));
    }
    json.writeEndArray();
  }

  private static void writeEdges(String field, Graph graph, boolean twoWay, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (int from = 0; from < graph.vertexCount(); from++) {
      for (int i = 0; i < graph.outDegree(from); i++) {
        int to = graph.successor(from, i);
        if (graph.hasEdge(to, from) == twoWay && (!twoWay || from < to)) {
          json.writeNumber(from);
          json.writeNumber(to);
        }
      }
    }
    json.writeEndArray();
  }

  private static double rounded(double value) {
    return Math.rint(100 * value) / 100;
  }
}
