package shunt.mapf.writer;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shunt.mapf.Objective;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Plan;

/** Writes a submission to the MAPF Tracker: a header and one row. */
final class TrackerRow {
  private static final Pattern SCENARIO = Pattern.compile("(.+)-([A-Za-z]+)-(\\d+)");

  private TrackerRow() {}

  static void write(PlanReport report, Writer out) throws IOException {
    Plan plan = report.plan();
    out.write("map_name,scen_type,type_id,agents,lower_cost,solution_cost,solution_plan\n");
    Matcher name = SCENARIO.matcher(report.name());
    out.write(
        name.matches()
            ? field(name.group(1)) + "," + name.group(2) + "," + name.group(3)
            : field(report.name()) + ",custom,0");
    out.write("," + plan.agentCount() + "," + lowerCost(report) + "," + solutionCost(plan) + ",\"");
    for (int agent = 0; agent < plan.agentCount(); agent++) {
      out.write(agent == 0 ? "" : "\n");
      out.write(moves((Grid) report.instance().graph(), plan.path(agent)));
    }
    out.write("\"\n");
  }

  // The tracker's problem is the least sum of costs under the swap rule; no other bound holds
  // there.
  private static String lowerCost(PlanReport report) {
    PlanReport.Run run = report.run();
    return run != null
            && run.objective() == Objective.SUM_OF_COSTS
            && run.conflicts() == ConflictRule.SWAP
            && run.lowerBound().isPresent()
        ? Long.toString(run.lowerBound().getAsLong())
        : "";
  }

  // The tracker charges 1 for an agent that never moves, and rejects a cost other than its own.
  private static String solutionCost(Plan plan) {
    for (int agent = 0; agent < plan.agentCount(); agent++) {
      if (plan.cost(agent) == 0) {
        return "";
      }
    }
    return Long.toString(plan.sumOfCosts());
  }

  // The apostrophe keeps a spreadsheet from running a name as a formula.
  private static String field(String text) {
    String inert = text.matches("(?s)[-=+@\\t\\r].*") ? "'" + text : text;
    return inert.matches("[\\w.-]*") ? inert : "\"" + inert.replace("\"", "\"\"") + "\"";
  }

  private static String moves(Grid grid, int[] path) {
    StringBuilder moves = new StringBuilder();
    for (int time = 1; time < path.length; ) {
      char move = move(grid, path[time - 1], path[time]);
      int first = time++;
      while (time < path.length && move(grid, path[time - 1], path[time]) == move) {
        time++;
      }
      if (time - first > 1) {
        moves.append(time - first);
      }
      moves.append(move);
    }
    return moves.toString();
  }

  private static char move(Grid grid, int from, int to) {
    int dx = grid.x(to) - grid.x(from);
    int dy = grid.y(to) - grid.y(from);
    if (Math.abs(dx) + Math.abs(dy) > 1) {
      throw new IllegalArgumentException(
          "the tracker has no move from " + grid.name(from) + " to " + grid.name(to));
    }
    return dx > 0 ? 'r' : dx < 0 ? 'l' : dy > 0 ? 'd' : dy < 0 ? 'u' : 'w';
  }
}
