package shunt.mapf.format.schedule;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import shunt.mapf.format.PlanReport;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Point;
import shunt.mapf.schedule.Schedule;

/**
 * Writes a schedule, one move to a line. Fields may be added; any other change needs a new version.
 */
public final class ScheduleFileWriter {
  static final int VERSION = 1;

  private final Graph graph;
  private final Schedule schedule;
  private final StringBuilder text = new StringBuilder();

  private ScheduleFileWriter(Graph graph, Schedule schedule) {
    this.graph = graph;
    this.schedule = schedule;
  }

  /**
   * Writes the schedule of a report's plan.
   *
   * @throws IllegalArgumentException if it has none, before anything is written
   */
  public static void write(PlanReport report, Writer out) throws IOException {
    Instance instance = report.instance();
    Schedule schedule = Schedule.of(instance, report.plan(), report.atGoal());
    ScheduleFileWriter writer = new ScheduleFileWriter(instance.graph(), schedule);
    out.write("{\n  \"format\": " + VERSION + ",\n");
    if (report.atGoal() == AtGoal.VANISH) {
      out.write("  \"atGoal\": " + Json.string(Words.of(report.atGoal())) + ",\n");
    }
    if (instance.graph() instanceof Grid grid && grid.frame().isPresent()) {
      out.write("  \"cellSize\": " + Json.decimal(grid.frame().get().cellSize()) + ",\n");
    }
    out.write("  \"agents\": [");
    for (int index = 0; index < instance.agents().size(); index++) {
      out.write(index == 0 ? "\n" : ",\n");
      out.append(writer.agent(index, instance.agents().get(index)));
    }
    out.write("]\n}\n");
  }

  private CharSequence agent(int index, Agent agent) {
    text.setLength(0);
    text.append("    {\"name\": ").append(Json.string(agent.name())).append(", \"start\": ");
    Json.appendVertex(text, graph, agent.start());
    appendPosition("startPosition", agent.start());
    text.append(", \"moves\": [");
    for (int move = 0; move < schedule.moveCount(index); move++) {
      text.append(move == 0 ? "\n" : ",\n");
      appendMove(schedule.target(index, move), schedule.after(index, move));
    }
    return text.append("]}");
  }

  private void appendMove(int target, List<Schedule.Move> after) {
    text.append("      {\"to\": ");
    Json.appendVertex(text, graph, target);
    appendPosition("position", target);
    text.append(", \"after\": [");
    String gap = "";
    for (Schedule.Move move : after) {
      text.append(gap)
          .append('[')
          .append(move.agent())
          .append(',')
          .append(move.index())
          .append(']');
      gap = ",";
    }
    text.append("]}");
  }

  private void appendPosition(String field, int vertex) {
    Optional<Point> position = graph.position(vertex);
    if (position.isPresent()) {
      text.append(", \"").append(field).append("\": ");
      Json.appendPoint(text, position.get());
    }
  }
}
