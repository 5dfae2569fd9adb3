package shunt.mapf.format.multirobot;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Limits;
import shunt.mapf.model.Point;
import shunt.mapf.model.Roadmap;

/** Parses the {@code roadmap} of a libMultiRobotPlanning instance. */
final class YamlRoadmap {
  private static final List<String> KEYS =
      List.of("undirected", "allow_wait_actions", "vertices", "edges");

  private final Document document;
  private final List<String> names = new ArrayList<>();
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final Map<String, Point> positions = new HashMap<>();
  private final BitSet hasLoop = new BitSet();

  // Tail and head of each edge. Whether they go both ways may be said after them.
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList lengths = new IntArrayList();

  private YamlRoadmap(Document document) {
    this.document = document;
  }

  static Roadmap read(Document document, ExtraKeys extras, Warnings warnings) throws ReadException {
    return new YamlRoadmap(document).read(extras, warnings);
  }

  private Roadmap read(ExtraKeys extras, Warnings warnings) throws ReadException {
    Path file = document.file();
    document.requireMapping("the roadmap");
    int line = document.line();
    Boolean undirected = null;
    int noWaitingLine = 0;
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "undirected" -> undirected = document.bool(key);
        case "allow_wait_actions" -> noWaitingLine = document.bool(key) ? 0 : document.line();
        case "vertices" -> readVertices();
        case "edges" -> readEdges();
        case "conflicts" -> extras.refuseIfFilled("lists of conflicting edges (conflicts)");
        default -> extras.pass(key, KEYS);
      }
    }
    if (undirected == null) {
      throw new ReadException(file, line, "the roadmap must say 'undirected: true' or 'false'");
    }
    if (noWaitingLine > 0 && hasLoop.cardinality() < names.size()) {
      throw new ReadException(
          file,
          noWaitingLine,
          "Shunt does not model roadmaps without waiting (allow_wait_actions: false)");
    }
    if ((undirected ? ends.size() : ends.size() / 2) > Limits.MAX_EDGES) {
      throw tooManyEdges();
    }
    if (!positions.isEmpty() && positions.size() < names.size()) {
      String lacking =
          names.stream().filter(name -> !positions.containsKey(name)).findFirst().orElseThrow();
      warnings.add(
          file,
          line,
          "ignoring the vertices' positions, as " + Fields.quote(lacking) + " has none");
    }
    try {
      return build(undirected);
    } catch (IllegalArgumentException pastLimit) {
      throw new ReadException(file, line, pastLimit.getMessage() + ", those inside lanes included");
    }
  }

  private void readVertices() throws ReadException {
    document.requireMapping("vertices");
    for (String name = document.nextKey(); name != null; name = document.nextKey()) {
      number(name);
      Point position = VertexPosition.read(document);
      if (position != null) {
        positions.put(name, position);
      }
    }
  }

  private void readEdges() throws ReadException {
    for (boolean more = document.firstItem("edges"); more; more = document.nextItem()) {
      if (ends.size() / 2 == Limits.MAX_EDGES) {
        throw tooManyEdges();
      }
      int tail = end(document.firstItem("an edge"));
      int head = end(document.nextItem());
      int steps = document.nextItem() ? length() : 1;
      lengths.add(steps);
      if (tail == head && steps == 1) {
        hasLoop.set(tail);
      }
      ends.add(tail);
      ends.add(head);
    }
  }

  private int length() throws ReadException {
    String text = document.scalar("a lane's length");
    long steps = Fields.parse(text);
    if (steps < 1 || steps >= Limits.MAX_VERTICES) {
      throw document.error(
          "a lane's length must be a whole number of steps, from 1 to "
              + (Limits.MAX_VERTICES - 1)
              + ", not "
              + Fields.quote(text));
    }
    if (document.nextItem()) {
      throw document.error("an edge is [from, to] or [from, to, steps], but this has more");
    }
    return (int) steps;
  }

  private int end(boolean present) throws ReadException {
    if (!present) {
      throw document.error("an edge must have two ends, [from, to]");
    }
    return number(document.scalar("the end of an edge"));
  }

  private int number(String name) throws ReadException {
    if (!numbers.containsKey(name)) {
      if (names.size() == Limits.MAX_VERTICES) {
        throw document.error("a roadmap has at most " + Limits.MAX_VERTICES + " vertices");
      }
      numbers.put(name, names.size());
      names.add(name);
    }
    return numbers.getInt(name);
  }

  private ReadException tooManyEdges() {
    return document.error("a roadmap has at most " + Limits.MAX_EDGES + " one-way edges");
  }

  private Roadmap build(boolean undirected) {
    Roadmap.Builder roadmap = Roadmap.builder();
    for (String name : names) {
      Point position = positions.get(name);
      if (position == null) {
        roadmap.vertex(name);
      } else {
        roadmap.vertex(name, position);
      }
    }
    for (int i = 0; i < ends.size(); i += 2) {
      String tail = names.get(ends.getInt(i));
      String head = names.get(ends.getInt(i + 1));
      if (undirected) {
        roadmap.edge(tail, head, lengths.getInt(i / 2));
      } else {
        roadmap.arc(tail, head, lengths.getInt(i / 2));
      }
    }
    return roadmap.build();
  }
}
