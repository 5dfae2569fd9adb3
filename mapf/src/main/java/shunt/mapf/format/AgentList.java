package shunt.mapf.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import shunt.mapf.io.Json;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Frame;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Limits;
import shunt.mapf.model.Roadmap;

/** The agents of a file, with their lines, before they are checked against a graph. */
public final class AgentList {
  private record Entry(String name, Place start, int startLine, Place goal, int goalLine) {}

  private final Path file;
  private final List<Entry> entries = new ArrayList<>();

  public AgentList(Path file) {
    this.file = file;
  }

  public Path file() {
    return file;
  }

  public int size() {
    return entries.size();
  }

  /** Adds an agent that stands on one line, and is named by its position. */
  public void add(Place start, Place goal, int line) throws ReadException {
    add(Integer.toString(size()), start, line, goal, line);
  }

  public void add(String name, Place start, int startLine, Place goal, int goalLine)
      throws ReadException {
    if (size() == Limits.MAX_AGENTS) {
      throw new ReadException(
          file, startLine, "a file holds at most " + Limits.MAX_AGENTS + " agents");
    }
    entries.add(new Entry(name, start, startLine, goal, goalLine));
  }

  /** Puts the first {@code count} agents on the graph, or all of them. */
  public Instance placeOn(Graph graph, OptionalInt count, Warnings warnings) throws ReadException {
    int wanted = count.orElse(size());
    if (wanted > size()) {
      int line = entries.isEmpty() ? 1 : entries.get(size() - 1).goalLine();
      throw new ReadException(
          file,
          line,
          "the file ends after " + size() + " agents, but " + wanted + " are asked for");
    }
    List<Agent> agents = new ArrayList<>(wanted);
    Map<Integer, Entry> byStart = new HashMap<>();
    Map<Integer, Entry> byGoal = new HashMap<>();
    Frame frame = graph instanceof Grid grid ? grid.frame().orElse(null) : null;
    for (Entry entry : entries.subList(0, wanted)) {
      int start = vertex(graph, entry, "start", entry.start().meantOn(graph), entry.startLine());
      int goal = vertex(graph, entry, "goal", entry.goal().meantOn(graph), entry.goalLine());
      Entry other = byStart.put(start, entry);
      if (other != null) {
        String clash =
            frame == null || other.start().equals(entry.start())
                ? " share the start " + entry.start().meantOn(graph).label()
                : " start in one cell" + closeTogether(other.start(), entry.start(), frame);
        String advice =
            frame != null && other.start().equals(entry.start())
                ? "; move one to another cell"
                : "";
        throw new ReadException(
            file, entry.startLine(), both(other, other.startLine(), entry) + clash + advice);
      }
      other = frame == null ? null : byGoal.put(goal, entry);
      if (frame != null && other != null && !other.goal().equals(entry.goal())) {
        String clash = " end in one cell" + closeTogether(other.goal(), entry.goal(), frame);
        warnings.add(file, entry.goalLine(), both(other, other.goalLine(), entry) + clash);
      }
      agents.add(new Agent(entry.name(), start, goal));
    }
    return new Instance(graph, agents);
  }

  private static String both(Entry earlier, int line, Entry later) {
    return "agents " + earlier.name() + " (line " + line + ") and " + later.name();
  }

  private static String closeTogether(Place one, Place other, Frame frame) {
    return ", at "
        + one.label()
        + " and "
        + other.label()
        + "; move one to another cell, or use a --cell-size below "
        + Json.decimal(frame.cellSize());
  }

  private int vertex(Graph graph, Entry entry, String role, Place place, int line)
      throws ReadException {
    if (place instanceof Place.Cell && graph instanceof Grid grid && grid.frame().isPresent()) {
      throw new ReadException(
          file,
          line,
          "this file gives cells, but a ROS map takes metres, as in"
              + " 'agents: [{name: a, start: [0.5, 1.0], goal: [4.5, 2.0]}]'");
    }
    int vertex = place.vertexOn(graph);
    if (vertex != Place.NOWHERE) {
      return vertex;
    }
    String subject = "the " + role + " " + place.label() + " of agent " + entry.name();
    String problem = subject + " is " + place.whyNotOn(graph);
    if (place instanceof Place.Cell cell && cell.swapped().vertexOn(graph) != Place.NOWHERE) {
      problem += "; with x and y swapped it would be free (this format gives " + cell.order() + ")";
    }
    if (place instanceof Place.Named named && graph instanceof Roadmap map) {
      problem += named.hint(map);
    }
    throw new ReadException(file, line, problem);
  }
}
