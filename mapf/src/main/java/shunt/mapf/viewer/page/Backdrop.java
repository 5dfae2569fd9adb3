package shunt.mapf.viewer.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Roadmap;

/**
 * The part of a page that is the same for every plan: the drawn map and each agent's shortest
 * distance. It is the slow part, and can be made while the plan is still being searched for.
 */
public final class Backdrop {
  final int[] distances;

  /** The map's field as JSON, with its name. */
  final String mapField;

  private Backdrop(int[] distances, String mapField) {
    this.distances = distances;
    this.mapField = mapField;
  }

  /** Draws the map and measures the distances. */
  public static Backdrop of(Instance instance) throws IOException {
    StringWriter object = new StringWriter();
    try (JsonGenerator json = ScriptSafeJson.generator(object)) {
      json.writeStartObject();
      if (instance.graph() instanceof Grid grid) {
        GridData.write(grid, json);
      } else {
        RoadmapData.write((Roadmap) instance.graph(), json);
      }
      json.writeEndObject();
    }
    StringBuffer text = object.getBuffer();
    return new Backdrop(ShortestDistances.of(instance), text.substring(1, text.length() - 1));
  }
}
