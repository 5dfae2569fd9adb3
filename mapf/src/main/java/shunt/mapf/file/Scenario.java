package shunt.mapf.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;

/**
 * A Moving AI scenario.
 *
 * @param map what its rows say of their map; null if it has no row
 */
record Scenario(AgentList agents, @Nullable MapReference map) {
  /** The name and size of a scenario's map, and the line that first gives them. */
  record MapReference(String name, int width, int height, Path file, int line) {
    void requireSizeOf(Grid grid, Path mapFile) throws ReadException {
      if (width != grid.width() || height != grid.height()) {
        boolean swapped = width == grid.height() && height == grid.width();
        String expected = "the scenario is for a map of " + size(width, height);
        String actual = ", but " + mapFile + " has " + size(grid.width(), grid.height());
        throw new ReadException(
            file, line, expected + actual + (swapped ? "; are x and y swapped?" : ""));
      }
    }

    private static String size(int width, int height) {
      return "width " + width + " and height " + height;
    }
  }

  // Width, height, start x and y, goal x and y, length. They are counted from the line's end,
  // because the map's name before them may hold blanks.
  private static final int TRAILING_FIELDS = 7;
  static final int MIN_FIELDS = TRAILING_FIELDS + 2;

  static Scenario read(TextFile file) throws ReadException {
    AgentList agents = new AgentList(file.path());
    MapReference map = null;
    String line = file.nextLine();
    if (line != null && line.toLowerCase(Locale.ROOT).startsWith("version")) {
      checkVersion(file, line);
      line = file.nextLine();
    }
    for (; line != null; line = file.nextLine()) {
      List<String> fields = Fields.split(line, "");
      if (fields.size() < MIN_FIELDS) {
        throw file.error(
            "expected 9 fields between tabs or spaces (bucket, map, width, height, start x, start"
                + " y, goal x, goal y, length), not "
                + fields.size());
      }
      List<String> numbers = fields.subList(fields.size() - TRAILING_FIELDS, fields.size());
      String name = String.join(" ", fields.subList(1, fields.size() - TRAILING_FIELDS));
      int width = Fields.integer(file, numbers.get(0), "the map's width");
      int height = Fields.integer(file, numbers.get(1), "the map's height");
      if (map == null) {
        map = new MapReference(name, width, height, file.path(), file.line());
      } else if (!map.name().equalsIgnoreCase(name)
          || map.width() != width
          || map.height() != height) {
        String here = Fields.quote(name) + ", " + width + " x " + height;
        throw file.error("this row's map (" + here + ") is not that of line " + map.line());
      }
      agents.add(cell(file, numbers, 2), cell(file, numbers, 4), file.line());
    }
    return new Scenario(agents, map);
  }

  private static void checkVersion(TextFile file, String line) throws ReadException {
    List<String> fields = Fields.split(line, ":=");
    if (fields.size() != 2 || Fields.parse(fields.get(1)) != 1) {
      throw file.error("expected 'version 1', not " + Fields.quote(line));
    }
  }

  private static Place cell(TextFile file, List<String> numbers, int first) throws ReadException {
    int x = Fields.integer(file, numbers.get(first), "x");
    int y = Fields.integer(file, numbers.get(first + 1), "y");
    return new Place.Cell(x, y, false);
  }
}
