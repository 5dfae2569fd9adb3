package shunt.mapf.writer;

import java.io.IOException;
import java.io.Writer;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Plan;

/** Writes the two formats whose lines are a label, a colon and cells in parentheses. */
final class CellLines {
  private CellLines() {}

  static void writePaths(PlanReport report, Writer out) throws IOException {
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

  static void writeSteps(PlanReport report, Writer out) throws IOException {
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
