package shunt.mapf.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Limits;

/** Parses the MAPF Tracker's CSV. Of several rows it takes the one with the instance's agents. */
final class TrackerPlan {
  private static final int MAX_COLUMNS = 1000;

  private record Row(Map<String, String> cells, int line) {
    String get(String column) {
      return cells.getOrDefault(column, "").strip();
    }

    OptionalLong number(String column) {
      long value = Fields.parse(get(column));
      return value < 0 ? OptionalLong.empty() : OptionalLong.of(value);
    }

    /** Returns one line for each agent. An agent that never moves has an empty one. */
    List<String> paths() {
      String plan = cells.getOrDefault("solution_plan", "");
      List<String> paths = List.of(plan.split("\r\n|\r|\n", Limits.MAX_AGENTS + 2));
      int last = paths.size() - 1;
      boolean endsInLineBreak = number("agents").orElse(-1) == last && paths.get(last).isBlank();
      return endsInLineBreak ? paths.subList(0, last) : paths;
    }
  }

  private final PlanDraft draft;
  private final Grid grid;

  private TrackerPlan(PlanDraft draft, Grid grid) {
    this.draft = draft;
    this.grid = grid;
  }

  static void read(TextFile file, PlanDraft draft, Grid grid) throws ReadException {
    String header = file.peek(1).get(0);
    char separator = header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
    TrackerPlan plan = new TrackerPlan(draft, grid);
    try {
      CsvParser parser = new CsvFactory().createParser(file);
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      plan.decode(plan.chooseRow(parser));
    } catch (ReadException located) {
      throw located;
    } catch (JsonProcessingException failure) {
      int line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNr();
      throw plan.error(Math.max(1, line), "not valid CSV: " + failure.getOriginalMessage());
    } catch (IOException failure) {
      throw plan.error(1, "not valid CSV: " + failure.getMessage());
    }
  }

  private Row chooseRow(JsonParser parser) throws IOException {
    List<String> columns = new ArrayList<>();
    int headerLine = readFields(parser, columns);
    columns.replaceAll(column -> column.strip().toLowerCase(Locale.ROOT));
    if (!columns.contains("solution_plan")) {
      throw error(Math.max(1, headerLine), "the header has no column solution_plan");
    }
    int agents = draft.instance.agents().size();
    Row last = null;
    Row chosen = null;
    int rows = 0;
    for (Row row = nextRow(parser, columns); row != null; row = nextRow(parser, columns)) {
      rows++;
      last = row;
      if (row.paths().size() == agents) {
        if (chosen != null) {
          throw error(
              row.line(),
              "this row and line " + chosen.line() + " both have " + agents + " agents; keep one");
        }
        chosen = row;
      }
    }
    if (chosen != null) {
      return chosen;
    }
    if (last == null || rows > 1) {
      throw error(headerLine, "no row holds a plan for " + agents + " agents");
    }
    return last;
  }

  private @Nullable Row nextRow(JsonParser parser, List<String> columns) throws IOException {
    List<String> fields = new ArrayList<>();
    int line = readFields(parser, fields);
    if (line == 0) {
      return null;
    }
    if (fields.size() <= columns.indexOf("solution_plan")) {
      throw error(line, "the row has " + fields.size() + " fields, the header " + columns.size());
    }
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < Math.min(fields.size(), columns.size()); i++) {
      cells.put(columns.get(i), fields.get(i));
    }
    return new Row(cells, line);
  }

  /** Reads the next row that is not blank, and returns its first line; 0 at the end of the file. */
  private int readFields(JsonParser parser, List<String> fields) throws IOException {
    while (parser.nextToken() == JsonToken.START_ARRAY) {
      fields.clear();
      int line = 0;
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        line = fields.isEmpty() ? Math.max(1, parser.currentTokenLocation().getLineNr()) : line;
        if (fields.size() == MAX_COLUMNS) {
          throw error(line, "the row has more than " + MAX_COLUMNS + " fields");
        }
        fields.add(parser.getText());
      }
      if (!String.join("", fields).isBlank()) {
        return line;
      }
    }
    return 0;
  }

  private void decode(Row row) throws ReadException {
    List<String> paths = row.paths();
    long stated = row.number("agents").orElse(paths.size());
    if (stated != paths.size()) {
      throw error(
          row.line(), "the row says " + stated + " agents, but has " + paths.size() + " paths");
    }
    draft.lowerBound = row.number("lower_cost");
    draft.statedSumOfCosts = row.number("solution_cost");
    String flip = row.get("flip_up_down");
    int down = flip.equalsIgnoreCase("true") || flip.equals("1") ? -1 : 1;
    for (int agent = 0; agent < paths.size(); agent++) {
      int line = row.line() + agent;
      PlanDraft.Steps path = draft.path(agent, line);
      if (agent < draft.instance.agents().size()) {
        walk(
            paths.get(agent).strip(), draft.instance.agents().get(agent).start(), down, path, line);
      }
    }
  }

  private void walk(String moves, int start, int down, PlanDraft.Steps path, int line)
      throws ReadException {
    Place.Cell cell = new Place.Cell(grid.x(start), grid.y(start), false);
    path.add(cell, line);
    int digitsFrom = 0;
    for (int i = 0; i < moves.length(); i++) {
      char move = Character.toLowerCase(moves.charAt(i));
      if (move >= '0' && move <= '9') {
        continue;
      }
      long count = i == digitsFrom ? 1 : Fields.parse(moves.substring(digitsFrom, i));
      if ("udlrw".indexOf(move) < 0 || count < 1) {
        throw badMove(moves.substring(digitsFrom, i + 1), line);
      }
      int dx = move == 'r' ? 1 : move == 'l' ? -1 : 0;
      int dy = move == 'd' ? down : move == 'u' ? -down : 0;
      if (move == 'w') {
        path.stay(count, line);
      } else {
        path.requireRoom(count, line);
        for (long step = 0; step < count; step++) {
          cell = new Place.Cell(cell.x() + dx, cell.y() + dy, false);
          path.add(cell, line);
        }
      }
      digitsFrom = i + 1;
    }
    if (digitsFrom < moves.length()) {
      throw badMove(moves.substring(digitsFrom), line);
    }
  }

  private ReadException badMove(String move, int line) {
    return error(line, "expected a move like u, d, l, r, w or 5w, not " + Fields.quote(move));
  }

  private ReadException error(int line, String problem) {
    return new ReadException(draft.file, line, problem);
  }
}
