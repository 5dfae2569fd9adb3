package shunt.mapf.format.multirobot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Limits;

/** Reads the two keys of a schedule, as libMultiRobotPlanning's solvers write it. */
public final class ScheduleReader {
  private static final String AGENT = "agent";

  private record NamedPath(String name, PlanDraft.Steps steps, int line) {}

  private final Document document;
  private final PlanDraft draft;

  public ScheduleReader(Document document, PlanDraft draft) {
    this.document = document;
    this.draft = draft;
  }

  public void readStatistics() throws ReadException {
    document.requireMapping("statistics");
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      long cost = key.equalsIgnoreCase("cost") ? Fields.parse(document.scalar(key)) : -1;
      if (cost >= 0) {
        draft.stateSumOfCosts(cost);
      }
      document.skip();
    }
  }

  public void readSchedule() throws ReadException {
    document.requireMapping("the schedule");
    List<NamedPath> paths = new ArrayList<>();
    for (String name = document.nextKey(); name != null; name = document.nextKey()) {
      if (paths.size() == Limits.MAX_AGENTS) {
        throw document.keyError("a plan has at most " + Limits.MAX_AGENTS + " paths");
      }
      NamedPath path = new NamedPath(name, draft.newPath(), document.keyLine());
      for (boolean more = document.firstItem("a path"); more; more = document.nextItem()) {
        readState(path.steps());
      }
      paths.add(path);
    }
    if (draft.lacksAgents()) {
      for (NamedPath path : paths) {
        draft.stateName(draft.pathCount(), path.name());
        draft.assign(draft.pathCount(), path.steps(), path.line());
      }
    } else {
      assign(paths);
    }
  }

  // A state may come several steps after the one before it; the agent waits in between.
  private void readState(PlanDraft.Steps path) throws ReadException {
    document.requireMapping("a state");
    int line = document.line();
    Integer x = null;
    Integer y = null;
    Integer time = null;
    Place place = null;
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "x" -> x = document.integer(key);
        case "y" -> y = document.integer(key);
        case "t" -> time = document.integer(key);
        case "v" -> place = new Place.Named(document.scalar(key));
        default -> document.skip();
      }
    }
    if (x != null && y != null) {
      place = new Place.Cell(x, y, false);
    }
    if (place == null || time == null) {
      throw new ReadException(draft.file(), line, "a state needs t, and either x and y or v");
    }
    if (path.length() == 0 ? time != 0 : time < path.length()) {
      throw new ReadException(
          draft.file(), line, "a path's times must begin at 0 and rise, but this one is " + time);
    }
    path.stay(time - path.length(), line);
    path.add(place, line);
  }

  // libMultiRobotPlanning's solvers write agent0, agent1 and so on, whatever the instance says.
  private void assign(List<NamedPath> paths) throws ReadException {
    Map<String, Integer> indexes = new HashMap<>();
    List<Agent> agents = draft.instance().agents();
    for (int index = 0; index < agents.size(); index++) {
      indexes.put(agents.get(index).name(), index);
    }
    boolean byPosition =
        paths.stream().allMatch(path -> position(path.name()) >= 0)
            && (!paths.stream().allMatch(path -> indexes.containsKey(path.name()))
                || paths.stream().allMatch(this::beginsOnStartOfItsPosition));
    for (NamedPath path : paths) {
      long index = byPosition ? position(path.name()) : indexes.getOrDefault(path.name(), -1);
      if (index < 0) {
        throw new ReadException(
            draft.file(), path.line(), "the instance has no agent " + Fields.quote(path.name()));
      }
      draft.assign(index, path.steps(), path.line());
    }
  }

  private boolean beginsOnStartOfItsPosition(NamedPath path) {
    List<Agent> agents = draft.instance().agents();
    long index = position(path.name());
    return index < agents.size() && path.steps().beginsOn(agents.get((int) index).start());
  }

  private static long position(String name) {
    return name.regionMatches(true, 0, AGENT, 0, AGENT.length())
        ? Fields.parse(name.substring(AGENT.length()))
        : -1;
  }
}
