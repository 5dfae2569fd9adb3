package shunt.bench.sweep.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;

/** Reads the tables that give numbers of agents for maps: a ladder's steps, or a suite's counts. */
final class MapTable {
  private MapTable() {}

  /** Returns each map's step. */
  static Map<String, Integer> steps(Path file) throws ReadException {
    Map<String, Integer> steps = new HashMap<>();
    for (TableRow line : Table.read(file, "map", "step")) {
      if (steps.put(map(line), positive(line, "step")) != null) {
        throw line.error("the map '" + map(line) + "' is listed twice");
      }
    }
    return steps;
  }

  /** Returns each map's numbers of agents. A row with an empty field there is not in the suite. */
  static Map<String, List<Integer>> counts(Path file, String heading) throws ReadException {
    String column = heading.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_");
    Map<String, List<Integer>> counts = new LinkedHashMap<>();
    for (TableRow line : Table.read(file, "map", column)) {
      if (!line.text(column).isEmpty()) {
        counts.computeIfAbsent(map(line), map -> new ArrayList<>()).add(positive(line, column));
      }
    }
    return counts;
  }

  private static String map(TableRow line) throws ReadException {
    if (line.text("map").isEmpty()) {
      throw line.error("map: expected a name");
    }
    return line.text("map").replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.map(\\.gz)?$", "");
  }

  private static int positive(TableRow line, String column) throws ReadException {
    if (line.count(column) == 0) {
      throw line.error(column + ": must be 1 or more");
    }
    return line.count(column);
  }
}
