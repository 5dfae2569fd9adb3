package shunt.mapf.format.ros;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import shunt.mapf.io.Words;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Spelling;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Point;

/** Parses the YAML file of a ROS map. As in ROS, every key but {@code mode} is required. */
final class RosYaml {
  private static final List<String> KEYS =
      List.of("image", "resolution", "origin", "negate", "occupied_thresh", "free_thresh", "mode");
  private static final List<String> USUAL_VALUES =
      List.of("map.pgm", "0.05", "[0.0, 0.0, 0.0]", "0", "0.65", "0.196");
  private static final String ORIGIN_SHAPE = "the origin must be three numbers, [x, y, yaw]";

  private final Document document;
  private final Warnings warnings;
  private final Map<String, Integer> lines = new HashMap<>();
  private final double[] origin = new double[3];
  private String image = "";
  private double resolution;
  private boolean negate;
  private double occupiedThreshold;
  private double freeThreshold;
  private Occupancy.Mode mode = Occupancy.Mode.TRINARY;

  RosYaml(Document document, Warnings warnings) {
    this.document = document;
    this.warnings = warnings;
  }

  RosMap read() throws ReadException {
    Path file = document.file();
    document.requireMapping("a ROS map");
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      if (!document.isNull()) {
        lines.put(key.toLowerCase(Locale.ROOT), document.keyLine());
        readValue(key);
      }
    }
    document.requireEnd();
    for (int i = 0; i < USUAL_VALUES.size(); i++) {
      if (!lines.containsKey(KEYS.get(i))) {
        throw new ReadException(
            file,
            1,
            "the ROS map has no "
                + KEYS.get(i)
                + "; add a line such as '"
                + KEYS.get(i)
                + ": "
                + USUAL_VALUES.get(i)
                + "'");
      }
    }
    if (negate && mode == Occupancy.Mode.RAW) {
      warnings.add(
          file,
          lines.getOrDefault("negate", 0),
          "ignoring negate in raw mode, as Nav2 does; ROS 1 applies it");
    }
    return new RosMap(
        file,
        image,
        lines.getOrDefault("image", 0),
        resolution,
        new Point(origin[0], origin[1]),
        origin[2],
        new Occupancy(mode, negate, freeThreshold, occupiedThreshold));
  }

  private void readValue(String key) throws ReadException {
    switch (key.toLowerCase(Locale.ROOT)) {
      case "image" -> image = document.scalar("the image");
      case "resolution" -> readResolution();
      case "origin" -> readOrigin();
      case "negate" -> {
        long number = Fields.parse(document.scalar(key));
        negate = number == Fields.NOT_A_NUMBER ? document.bool(key) : number != 0;
      }
      case "occupied_thresh" -> occupiedThreshold = threshold(key);
      case "free_thresh" -> freeThreshold = threshold(key);
      case "mode" -> readMode();
      case "agents" ->
          throw document.keyError("a ROS map holds no agents; give them a file of their own");
      default -> {
        warnings.add(
            document.file(),
            document.keyLine(),
            "ignoring the key " + Fields.quote(key) + Spelling.hint(key, KEYS));
        document.skip();
      }
    }
  }

  private void readResolution() throws ReadException {
    resolution = document.real("the resolution");
    if (resolution <= 0) {
      throw document.error("the resolution, in metres to a pixel, must be above 0");
    }
  }

  private void readOrigin() throws ReadException {
    for (int i = 0; i < origin.length; i++) {
      if (!(i == 0 ? document.isList() && document.nextItem() : document.nextItem())) {
        throw document.error(ORIGIN_SHAPE);
      }
      origin[i] = document.real(i == 2 ? "the origin's yaw" : "a coordinate of the origin");
    }
    if (document.nextItem()) {
      throw document.error(ORIGIN_SHAPE);
    }
  }

  private double threshold(String key) throws ReadException {
    double value = document.real(key);
    if (value < 0 || value > 1) {
      throw document.error(key + " must be from 0 to 1, not " + document.scalar(key));
    }
    return value;
  }

  private void readMode() throws ReadException {
    String word = document.scalar("the mode");
    try {
      mode = Words.parse(Occupancy.Mode.values(), word);
    } catch (IllegalArgumentException unknown) {
      throw document.error("the mode must be trinary, scale or raw, not " + Fields.quote(word));
    }
  }
}
