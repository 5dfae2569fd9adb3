package shunt.mapf.viewer.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.stream.IntStream;
import shunt.mapf.model.Lane;
import shunt.mapf.model.Roadmap;

/** Writes a roadmap as the field that roadmap.js reads. */
final class RoadmapData {
  private RoadmapData() {}

  static void write(Roadmap roadmap, JsonGenerator json) throws IOException {
    Drawing drawing = JunctionLayout.of(roadmap);
    json.writeObjectFieldStart("roadmap");
    json.writeNumberField("width", rounded(drawing.width()));
    json.writeNumberField("height", rounded(drawing.height()));
    writeCoordinates("x", drawing.xs, json);
    writeCoordinates("y", drawing.ys, json);
    json.writeArrayFieldStart("names");
    for (int vertex = 0; vertex < roadmap.vertexCount(); vertex++) {
      json.writeString(roadmap.name(vertex));
    }
    json.writeEndArray();
    json.writeNumberField("junctionCount", roadmap.junctionCount());
    writeRoads("twoWay", roadmap, true, json);
    writeRoads("oneWay", roadmap, false, json);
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

  /** A road is the list of vertices along an edge or a lane. */
  private static void writeRoads(String field, Roadmap roadmap, boolean twoWay, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    int junctions = roadmap.junctionCount();
    for (int from = 0; from < junctions; from++) {
      for (int i = 0; i < roadmap.outDegree(from); i++) {
        int to = roadmap.successor(from, i);
        if (to < junctions && roadmap.hasEdge(to, from) == twoWay && (!twoWay || from < to)) {
          json.writeArray(new int[] {from, to}, 0, 2);
        }
      }
    }
    for (Lane lane : roadmap.lanes()) {
      if (lane.twoWay() == twoWay) {
        int[] road = IntStream.rangeClosed(0, lane.steps()).map(lane::vertex).toArray();
        json.writeArray(road, 0, road.length);
      }
    }
    json.writeEndArray();
  }

  private static double rounded(double value) {
    return Math.rint(100 * value) / 100;
  }
}
