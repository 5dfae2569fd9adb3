package shunt.mapf.format.lines;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.format.PlanReport;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Plan;

/**
 * A line for each time, {@code 0:(x,y),(x,y),}, and the {@code key=value} lines that LaCAM adds.
 */
public final class StepLines {
  private StepLines() {}

  public static void read(TextFile file, PlanDraft draft) throws ReadException {
    draft.requireGrid("steps");
    int time = 0;
    for (String line = file.nextDataLine(); line != null; line = file.nextDataLine()) {
      if (time > 0 && line.strip().equals("local_guidance=")) {
        // From here on, LaCAM with local guidance lists paths that it only considered.
        break;
      }
      if (line.indexOf('=') > 0) {
        readProperty(line, draft);
        continue;
      }
      int colon = line.indexOf(':');
      if (colon < 0 || Fields.parse(line.substring(0, colon).strip()) != time) {
        throw file.error("expected '" + time + ":(x,y),...', not " + Fields.quote(line));
      }
      List<Place> cells = Cells.read(file, line, colon + 1, false);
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
        case "soc" -> draft.stateSumOfCosts(value);
        case "soc_lb", "lb_soc" -> draft.stateLowerBound(value);
        default -> {}
      }
    }
  }

  public static void write(PlanReport report, Writer out) throws IOException {
    Grid grid = (Grid) report.instance().graph();
    Plan plan = report.plan();
    int makespan = plan.makespan();
    StringBuilder line = new StringBuilder();
    for (int time = 0; time <= makespan; time++) {
      line.setLength(0);
      line.append(time).append(':');
      for (int agent = 0; agent < plan.agentCount(); agent++) {
        int vertex = plan.vertexAt(agent, time);
        line.append('(').append(grid.x(vertex)).append(',').append(grid.y(vertex)).append("),");
      }
      out.append(line.append('\n'));
    }
  }
}
