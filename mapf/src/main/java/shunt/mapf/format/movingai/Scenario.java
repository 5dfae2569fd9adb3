package shunt.mapf.format.movingai;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.format.AgentList;
import shunt.mapf.format.InstancePart;
import shunt.mapf.format.MapReference;
import shunt.mapf.format.Place;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;

/** Reads a Moving AI scenario: {@code version 1}, and a row for each agent. */
public final class Scenario {
  private final TextFile file;
  private final Warnings warnings;
  private final AgentList agents;
  private @Nullable MapReference map;
  private boolean hasLengths;

  private Scenario(TextFile file, Warnings warnings) {
    this.file = file;
    this.warnings = warnings;
    agents = new AgentList(file.path());
  }

  /** Returns whether a line has the fields of a row, as a scenario without a version begins. */
  public static boolean isRow(String line) {
    return ScenarioRow.split(line).size() >= ScenarioRow.MIN_FIELDS;
  }

  public static InstancePart read(TextFile file, Warnings warnings) throws ReadException {
    Scenario scenario = new Scenario(file, warnings);
    String line = file.nextDataLine();
    if (line != null && scenario.isVersion(line)) {
      line = file.nextDataLine();
    }
    for (; line != null; line = file.nextDataLine()) {
      scenario.readRow(line);
    }
    return new InstancePart(file.path(), null, scenario.agents, scenario.map);
  }

  private boolean isVersion(String line) throws ReadException {
    List<String> fields = Fields.split(line, ":=,;\"");
    if (fields.isEmpty() || !fields.get(0).regionMatches(true, 0, "version", 0, 7)) {
      return false;
    }
    if (fields.size() != 2 || Fields.parse(fields.get(1)) != 1) {
      throw file.error("expected 'version 1', not " + Fields.quote(line));
    }
    return true;
  }

  private void readRow(String line) throws ReadException {
    ScenarioRow row = ScenarioRow.split(line);
    List<String> fields =
        row.joinName(map == null ? row.wordsOfName() : Fields.split(map.name(), "").size());
    if (map == null) {
      hasLengths = fields.size() > ScenarioRow.MIN_FIELDS;
    }
    checkCount(fields);
    readMap(fields.get(1), side(fields.get(2), "width"), side(fields.get(3), "height"));
    agents.add(cell(fields, 4), cell(fields, 6), file.line());
  }

  // One row without the length, among rows that have it, has lost a field or was cut off.
  private void checkCount(List<String> fields) throws ReadException {
    int expected = ScenarioRow.MIN_FIELDS + (hasLengths ? 1 : 0);
    if (fields.size() < expected) {
      throw file.error(
          "expected "
              + expected
              + " fields between tabs or spaces (bucket, map, width, height, start x, start y,"
              + (hasLengths ? " goal x, goal y, length), not " : " goal x, goal y), not ")
              + fields.size());
    }
    if (!hasLengths && !Fields.isNumber(fields.get(0))) {
      throw file.error(
          "a row begins with a number, its bucket, not " + Fields.quote(fields.get(0)));
    }
    if (fields.size() > ScenarioRow.MIN_FIELDS + 1) {
      warnings.add(file.path(), file.line(), "ignoring the fields after the ninth, the length");
    }
  }

  private void readMap(String name, int width, int height) throws ReadException {
    if (map == null) {
      map = new MapReference(name, width, height, file.path(), file.line());
    } else if (!map.name().equalsIgnoreCase(name)
        || map.width() != width
        || map.height() != height) {
      String here = Fields.quote(name) + ", " + width + " x " + height;
      throw file.error("this row's map (" + here + ") is not that of line " + map.line());
    }
  }

  private int side(String text, String side) throws ReadException {
    return Fields.integer(file, text, "the map's " + side);
  }

  private Place cell(List<String> fields, int first) throws ReadException {
    int x = Fields.integer(file, fields.get(first), "x");
    int y = Fields.integer(file, fields.get(first + 1), "y");
    return new Place.Cell(x, y, false);
  }
}
