package shunt.mapf.file;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Limits;

/**
 * Parses libMultiRobotPlanning's grids and roadmaps. An unknown key may change the problem, so it
 * is refused, unless it is plainly a remark.
 */
final class YamlInstance {
  private static final Set<String> REMARKS = Set.of("name", "comment", "description", "color");

  private final Path file;
  private final Document document;

  private YamlInstance(TextFile text) throws ReadException {
    file = text.path();
    document = Document.open(text);
  }

  static InstancePart read(TextFile text) throws ReadException {
    return new YamlInstance(text).readTop();
  }

  private InstancePart readTop() throws ReadException {
    Graph graph = null;
    AgentList agents = null;
    document.requireMapping("an instance");
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "map", "roadmap" -> {
          if (graph != null) {
            throw document.keyError("an instance has one map or one roadmap, not two");
          }
          graph = key.equalsIgnoreCase("map") ? readGrid() : YamlRoadmap.read(file, document);
        }
        case "agents" -> agents = readAgents();
        case "paths", "schedule", "statistics", "status", "format" ->
            throw document.keyError("this is a plan, not an instance");
        default -> skipRemark(document, key, "map, roadmap or agents");
      }
    }
    document.requireEnd();
    if (graph == null && agents == null) {
      throw new ReadException(file, 1, "the file has no map, roadmap or agents");
    }
    return new InstancePart(file, graph, agents, null);
  }

  static void skipRemark(Document document, String key, String expected) throws ReadException {
    if (!REMARKS.contains(key.toLowerCase(Locale.ROOT))) {
      throw document.keyError(
          "Shunt does not model " + Fields.quote(key) + "; expected " + expected);
    }
    document.skip();
  }

  private Grid readGrid() throws ReadException {
    document.requireMapping("the map");
    int mapLine = document.line();
    Place.Cell size = null;
    IntArrayList obstacles = new IntArrayList();
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "dimensions" -> {
          size = document.cell("dimensions");
          GridText.checkSize(file, document.line(), size.x(), size.y());
        }
        case "obstacles" -> readObstacles(obstacles);
        default -> skipRemark(document, key, "dimensions or obstacles");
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
      Place.Cell cell = document.cell("an obstacle");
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
          start = document.place("a start");
          startLine = document.line();
        }
        case "goal" -> {
          goal = document.place("a goal");
          goalLine = document.line();
        }
        case "potentialgoals" ->
            throw document.keyError(
                "Shunt does not model several possible goals (potentialGoals); give one goal");
        default -> skipRemark(document, key, "name, start or goal");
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
