package shunt.mapf.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;

/** Parses the two plan formats whose lines are a label, a colon and cells in parentheses. */
final class PlanLines {
  private static final String AGENT = "agent";

  private PlanLines() {}

  /** Reads lines of {@code Agent 0: (row,col)->(row,col)->}. */
  static void readPaths(TextFile file, PlanDraft draft) throws ReadException {
    for (String line = file.nextLine(); line != null; line = file.nextLine()) {
      int colon = line.indexOf(':');
      if (colon < 0 || !line.regionMatches(true, 0, AGENT, 0, AGENT.length())) {
        throw file.error("expected 'Agent N: (row,col)->...', not " + Fields.quote(line));
      }
      String label = line.substring(AGENT.length(), colon).strip();
      int agent = Fields.integer(file, label, "an agent's number");
      PlanDraft.Steps path = draft.newPath();
      for (Place cell : cells(file, line, colon + 1, true)) {
        path.add(cell, file.line());
      }
      draft.assign(agent, path, file.line());
    }
  }

  /** Reads lines of {@code 0:(x,y),(x,y),} and the {@code key=value} lines that LaCAM adds. */
  static void readSteps(TextFile file, PlanDraft draft) throws ReadException {
    int time = 0;
    for (String line = file.nextLine(); line != null; line = file.nextLine()) {
      if (line.indexOf('=') > 0) {
        readProperty(line, draft);
        continue;
      }
      int colon = line.indexOf(':');
      if (colon < 0 || Fields.parse(line.substring(0, colon).strip()) != time) {
        throw file.error("expected '" + time + ":(x,y),...', not " + Fields.quote(line));
      }
      List<Place> cells = cells(file, line, colon + 1, false);
      if (time > 0 && cells.size() != draft.pathCount()) {
        String here = "time " + time + " has " + cells.size() + " cells";
        throw file.error(here + ", but time 0 has " + draft.pathCount());
      }
      for (int agent = 0; agent < cells.size(); agent++) {
        draft.path(agent, file.line()).add(cells.get(agent), file.line());
      }
      time++;
    }
    if (time == 0) {
      throw file.error("the file ends here, and holds no plan");
    }
  }

  private static void readProperty(String line, PlanDraft draft) {
    int equals = line.indexOf('=');
    long value = Fields.parse(line.substring(equals + 1).strip());
    if (value >= 0) {
      switch (line.substring(0, equals).strip().toLowerCase(Locale.ROOT)) {
        case "soc" -> draft.statedSumOfCosts = OptionalLong.of(value);
        case "soc_lb", "lb_soc" -> draft.lowerBound = OptionalLong.of(value);
        default -> {}
      }
    }
  }

  private static List<Place> cells(TextFile file, String line, int from, boolean rowFirst)
      throws ReadException {
    List<Place> cells = new ArrayList<>();
    for (int at = from; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == ',' || c == '-' || c == '>' || TextFile.isBlank(c)) {
        continue;
      }
      int close = c == '(' ? line.indexOf(')', at) : -1;
      List<String> pair = close < 0 ? List.of() : Fields.numbers(line.substring(at + 1, close));
      if (pair.size() != 2) {
        String shape = rowFirst ? "(row,col)" : "(x,y)";
        throw file.error("expected " + shape + ", not " + Fields.quote(line.substring(at)));
      }
      int first = Fields.integer(file, pair.get(0), "a coordinate");
      int second = Fields.integer(file, pair.get(1), "a coordinate");
      cells.add(
          rowFirst ? new Place.Cell(second, first, true) : new Place.Cell(first, second, false));
      at = close;
    }
    return cells;
  }
}
