package shunt.mapf.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Limits;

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
  public Instance placeOn(Graph graph, OptionalInt count) throws ReadException {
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
    for (Entry entry : entries.subList(0, wanted)) {
      int start = vertex(graph, entry, "start", entry.start(), entry.startLine());
      int goal = vertex(graph, entry, "goal", entry.goal(), entry.goalLine());
      Entry other = byStart.put(start, entry);
      if (other != null) {
        String both = "agents " + other.name() + " (line " + other.startLine() + ") and ";
        throw new ReadException(
            file,
            entry.startLine(),
            both + entry.name() + " share the start " + entry.start().label());
      }
      agents.add(new Agent(entry.name(), start, goal));
    }
    return new Instance(graph, agents);
  }

  private int vertex(Graph graph, Entry entry, String role, Place place, int line)
      throws ReadException {
    int vertex = place.vertexOn(graph);
    if (vertex != Place.NOWHERE) {
      return vertex;
    }
    String subject = "the " + role + " " + place.label() + " of agent " + entry.name();
    String problem = subject + " is " + place.whyNotOn(graph);
    if (place instanceof Place.Cell cell && cell.swapped().vertexOn(graph) != Place.NOWHERE) {
      problem += "; with x and y swapped it would be free (this format gives " + cell.order() + ")";
    }
    throw new ReadException(file, line, problem);
  }
}
