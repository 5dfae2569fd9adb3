package shunt.mapf.format.multirobot;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import shunt.mapf.format.PlanReport;
import shunt.mapf.io.Json;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Plan;

/** Writes a schedule as libMultiRobotPlanning's solvers do. */
public final class ScheduleWriter {
  // Names that need no quotes. Plain numbers stay numbers, as they were in the instance.
  private static final Pattern PLAIN =
      Pattern.compile("(?i)(?!(y|n|yes|no|on|off|true|false|null)$)[a-z_]\\w*|0|[1-9]\\d{0,8}");

  // YAML allows a key 1024 characters, unless a question mark announces it.
  private static final int MAX_PLAIN_KEY_LENGTH = 1000;
  // Even with every character escaped, such a name is short enough for the reader.
  private static final int MAX_NAME_LENGTH = 1 << 15;

  private ScheduleWriter() {}

  public static void write(PlanReport report, Writer out) throws IOException {
    Plan plan = report.plan();
    out.write("statistics:\n  cost: " + plan.sumOfCosts() + "\n  makespan: " + plan.makespan());
    out.write("\n  runtime: " + Json.thousandths(report.runtime().toMillis()));
    out.write(plan.agentCount() == 0 ? "\nschedule: {}\n" : "\nschedule:\n");
    List<Agent> agents = report.instance().agents();
    boolean ownNames = haveOwnNames(agents);
    StringBuilder text = new StringBuilder();
    for (int agent = 0; agent < plan.agentCount(); agent++) {
      text.setLength(0);
      String name = ownNames ? scalar(agents.get(agent).name()) : "agent" + agent;
      text.append(name.length() > MAX_PLAIN_KEY_LENGTH ? "  ? " + name + "\n  " : "  " + name);
      text.append(":\n");
      for (int time = 0; time <= plan.cost(agent); time++) {
        appendPlace(text, report.instance().graph(), plan.vertexAt(agent, time));
        text.append("\n      t: ").append(time).append('\n');
      }
      out.append(text);
    }
  }

  private static void appendPlace(StringBuilder text, Graph graph, int vertex) {
    if (graph instanceof Grid grid) {
      text.append("    - x: ").append(grid.x(vertex)).append("\n      y: ").append(grid.y(vertex));
    } else {
      text.append("    - v: ").append(scalar(graph.name(vertex)));
    }
  }

  /** Returns whether the names can be keys, and are more than the agents' positions. */
  private static boolean haveOwnNames(List<Agent> agents) {
    Set<String> names = new HashSet<>();
    boolean positions = true;
    for (int index = 0; index < agents.size(); index++) {
      if (agents.get(index).name().length() > MAX_NAME_LENGTH) {
        return false;
      }
      names.add(agents.get(index).name());
      positions &= agents.get(index).name().equals(Integer.toString(index));
    }
    return !positions && names.size() == agents.size();
  }

  private static String scalar(String name) {
    return PLAIN.matcher(name).matches() ? name : Json.string(name);
  }
}
