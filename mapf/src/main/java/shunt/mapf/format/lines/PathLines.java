package shunt.mapf.format.lines;

import java.io.IOException;
import java.io.Writer;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.format.PlanReport;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;

/** A line for each agent, {@code Agent 0: (row,col)->(row,col)->}, as CBSH2-RTC and EECBS write. */
public final class PathLines {
  private static final String AGENT = "agent";

  private PathLines() {}

  public static void read(TextFile file, PlanDraft draft) throws ReadException {
    draft.requireGrid("paths");
    for (String line = file.nextDataLine(); line != null; line = file.nextDataLine()) {
      int colon = line.indexOf(':');
      if (colon < 0 || !line.regionMatches(true, 0, AGENT, 0, AGENT.length())) {
        throw file.error("expected 'Agent N: (row,col)->...', not " + Fields.quote(line));
      }
      String label = line.substring(AGENT.length(), colon).strip();
      int agent = Fields.integer(file, label, "an agent's number");
      PlanDraft.Steps path = draft.newPath();
      for (Place cell : Cells.read(file, line, colon + 1, true)) {
        path.add(cell, file.line());
      }
      draft.assign(agent, path, file.line());
    }
  }

  public static void write(PlanReport report, Writer out) throws IOException {
    Grid grid = (Grid) report.instance().graph();
    StringBuilder line = new StringBuilder();
    for (int agent = 0; agent < report.plan().agentCount(); agent++) {
      line.setLength(0);
      line.append("Agent ").append(agent).append(": ");
      for (int vertex : report.plan().path(agent)) {
        line.append('(').append(grid.y(vertex)).append(',').append(grid.x(vertex)).append(")->");
      }
      out.append(line.append('\n'));
    }
  }
}
