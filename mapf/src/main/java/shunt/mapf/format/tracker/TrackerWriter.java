package shunt.mapf.format.tracker;

import java.io.IOException;
import java.io.Writer;
import shunt.mapf.Objective;
import shunt.mapf.format.PlanReport;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Plan;

/** Writes a submission to the MAPF Tracker: a header and one row. */
public final class TrackerWriter {
  private TrackerWriter() {}

  public static void write(PlanReport report, Writer out) throws IOException {
    Plan plan = report.plan();
    out.write(
        "map_name,scen_type,type_id,agents,lower_cost,solution_cost,solution_plan,flip_up_down\n");
    ScenarioName name = ScenarioName.of(report.name());
    out.write(CsvLines.field(name.map()) + "," + name.type() + "," + name.id());
    out.write("," + plan.agentCount() + "," + lowerCost(report) + "," + solutionCost(plan) + ",\"");
    for (int agent = 0; agent < plan.agentCount(); agent++) {
      out.write(agent == 0 ? "" : "\n");
      out.write(Moves.spell((Grid) report.instance().graph(), plan.path(agent)));
    }
    // Unless this column is TRUE, the tracker takes u for growing y.
    out.write("\",TRUE\n");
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
}
