package shunt.mapf.format.multirobot;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import shunt.mapf.format.AgentList;
import shunt.mapf.format.GridRows;
import shunt.mapf.format.InstancePart;
import shunt.mapf.format.Obstacles;
import shunt.mapf.format.Place;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Limits;

/** Reads libMultiRobotPlanning's grids and roadmaps, with their agents. */
public final class YamlInstance {
  private static final List<String> TOP_KEYS = List.of("map", "roadmap", "agents");
  private static final List<String> MAP_KEYS = List.of("dimensions", "obstacles");
  private static final List<String> AGENT_KEYS = List.of("name", "start", "goal");
  private static final Set<String> PLAN_KEYS =
      Set.of("paths", "schedule", "statistics", "status", "format", "map_name", "solution_plan");

  private final Path file;
  private final Document document;
  private final ExtraKeys extras;
  private final Warnings warnings;

  private YamlInstance(TextFile text, Warnings warnings) throws ReadException {
    file = text.path();
    this.warnings = warnings;
    document = Document.open(text);
    extras = new ExtraKeys(document, warnings);
  }

  public static InstancePart read(TextFile text, Warnings warnings) throws ReadException {
    return new YamlInstance(text, warnings).readTop();
  }

  private InstancePart readTop() throws ReadException {
    Graph graph = null;
    AgentList agents = null;
    int planLine = 0;
    document.requireMapping("an instance");
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      String name = key.toLowerCase(Locale.ROOT);
      if (name.equals("map") || name.equals("roadmap")) {
        if (graph != null) {
          throw document.keyError("an instance has one map or one roadmap, not two");
        }
        graph = name.equals("map") ? readGrid() : YamlRoadmap.read(document, extras, warnings);
      } else if (name.equals("agents") && (planLine == 0 || document.isList())) {
        agents = readAgents();
      } else if (PLAN_KEYS.contains(name)
          || (planLine > 0 && graph == null && document.isScalar())) {
        planLine = planLine == 0 ? document.keyLine() : planLine;
        extras.ignore(key, TOP_KEYS);
      } else {
        extras.pass(key, TOP_KEYS);
      }
    }
    if (graph == null && agents == null) {
      throw planLine > 0
          ? new ReadException(file, planLine, "this is a plan, not an instance")
          : new ReadException(file, 1, "the file has no map, roadmap or agents");
    }
    document.requireEnd();
    return new InstancePart(file, graph, agents, null);
  }

  private Grid readGrid() throws ReadException {
    document.requireMapping("the map");
    int mapLine = document.line();
    Document.Pair size = null;
    IntArrayList obstacles = new IntArrayList();
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "dimensions" -> {
          size = document.pair("dimensions");
          GridRows.checkSize(file, document.line(), size.x(), size.y());
        }
        case "obstacles" -> readObstacles(obstacles);
        default -> extras.pass(key, MAP_KEYS);
      }
    }
    if (size == null) {
      throw new ReadException(file, mapLine, "the map has no dimensions");
    }
    return grid(size.x(), size.y(), obstacles);
  }

  // The dimensions may come later, so each obstacle is kept as x, y and line.
  private void readObstacles(IntArrayList obstacles) throws ReadException {
    for (boolean more = document.firstItem("obstacles"); more; more = document.nextItem()) {
      if (obstacles.size() / 3 == Limits.MAX_VERTICES) {
        throw document.error("a map has at most " + Limits.MAX_VERTICES + " obstacles");
      }
      Document.Pair cell = document.pair("an obstacle");
      obstacles.add(cell.x());
      obstacles.add(cell.y());
      obstacles.add(document.line());
    }
  }

  private Grid grid(int width, int height, IntArrayList obstacles) throws ReadException {
    BitSet blocked = new BitSet();
    for (int i = 0; i < obstacles.size(); i += 3) {
      int x = obstacles.getInt(i);
      int y = obstacles.getInt(i + 1);
      if (x < 0 || y < 0 || x >= width || y >= height) {
        boolean fitsSwapped = x >= 0 && y >= 0 && y < width && x < height;
        String obstacle = "the obstacle (" + x + "," + y + ") is off the map";
        String map = " of width " + width + " and height " + height;
        String hint = fitsSwapped ? "; with x and y swapped it would fit" : "";
        throw new ReadException(file, obstacles.getInt(i + 2), obstacle + map + hint);
      }
      blocked.set(y * width + x);
    }
    return Grid.of(width, height, new Obstacles(width, blocked));
  }

  private AgentList readAgents() throws ReadException {
    AgentList agents = new AgentList(file);
    Set<String> names = new HashSet<>();
    for (boolean more = document.firstItem("agents"); more; more = document.nextItem()) {
      readAgent(agents, names);
    }
    return agents;
  }

  private void readAgent(AgentList agents, Set<String> names) throws ReadException {
    document.requireMapping("an agent");
    int line = document.line();
    String name = Integer.toString(agents.size());
    Place start = null;
    Place goal = null;
    int startLine = line;
    int goalLine = line;
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "name" -> name = document.scalar("a name");
        case "start" -> {
          start = Place.readOfAgent(document, "a start");
          startLine = document.line();
        }
        case "goal" -> {
          goal = Place.readOfAgent(document, "a goal");
          goalLine = document.line();
        }
        case "potentialgoals" ->
            extras.refuseIfFilled("several possible goals (potentialGoals); give one goal");
        default -> extras.pass(key, AGENT_KEYS);
      }
    }
    if (start == null || goal == null) {
      String missing = start == null ? "start" : "goal";
      throw new ReadException(file, line, "agent " + Fields.quote(name) + " has no " + missing);
    }
    if (!names.add(name)) {
      throw new ReadException(file, line, "two agents are named " + Fields.quote(name));
    }
    agents.add(name, start, startLine, goal, goalLine);
  }
}
