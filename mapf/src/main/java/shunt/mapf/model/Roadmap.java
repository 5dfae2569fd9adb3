package shunt.mapf.model;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A general directed graph with named vertices, numbered in the order of their first mention. The
 * inner vertices of its {@linkplain Lane lanes} come after those junctions: a lane of three steps
 * from a to b has {@code a~b:1/3} and {@code a~b:2/3}.
 */
public final class Roadmap extends Graph {
  private final List<String> names;
  private final Map<String, Integer> vertices;
  private final int junctionCount;
  private final List<Lane> lanes;

  /** One for each vertex, or none. */
  private final List<Point> positions;

  private Roadmap(Builder junctions, List<Lane> lanes, Adjacency out) {
    super(out, out.reversed());
    this.lanes = List.copyOf(lanes);
    junctionCount = junctions.names.size();
    names = new ArrayList<>(junctions.names);
    vertices = new HashMap<>(junctions.vertices);
    positions = new ArrayList<>();
    if (junctions.positions.size() == junctionCount) {
      for (String name : names) {
        positions.add(Objects.requireNonNull(junctions.positions.get(name)));
      }
    }
    for (Lane lane : lanes) {
      for (int step = 1; step < lane.steps(); step++) {
        addInnerVertex(lane, step);
      }
    }
  }

  private void addInnerVertex(Lane lane, int step) {
    String name =
        names.get(lane.from()) + "~" + names.get(lane.to()) + ":" + step + "/" + lane.steps();
    while (vertices.putIfAbsent(name, names.size()) != null) {
      name += "'";
    }
    names.add(name);
    if (!positions.isEmpty()) {
      Point from = positions.get(lane.from());
      Point to = positions.get(lane.to());
      double part = (double) step / lane.steps();
      positions.add(
          new Point(from.x() * (1 - part) + to.x() * part, from.y() * (1 - part) + to.y() * part));
    }
  }

  /** Returns a builder with no vertex. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns whether a vertex has this name. */
  public boolean contains(String name) {
    return vertices.containsKey(name);
  }

  /**
   * Returns the vertex of this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int vertex(String name) {
    Integer vertex = vertices.get(name);
    if (vertex == null) {
      throw new IllegalArgumentException("the roadmap has no vertex named '" + name + "'");
    }
    return vertex;
  }

  @Override
  public String name(int vertex) {
    return names.get(vertex);
  }

  /** Returns the number of vertices that lie inside no lane. They are numbered first. */
  public int junctionCount() {
    return junctionCount;
  }

  /** Returns the edges of two steps or more, in the order of their inner vertices. */
  public List<Lane> lanes() {
    return lanes;
  }

  @Override
  public Optional<Point> position(int vertex) {
    return positions.isEmpty() ? Optional.empty() : Optional.of(positions.get(vertex));
  }

  /**
   * Collects vertices and edges; throws {@link IllegalArgumentException} past the {@link Limits}.
   */
  public static final class Builder {
    private record Span(int from, int to, int steps, boolean twoWay) {}

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Map<String, Point> positions = new HashMap<>();
    private final LongArrayList edges = new LongArrayList();
    private final Set<Span> spans = new LinkedHashSet<>();
    private int innerVertices;
    private long laneEdges;

    private Builder() {}

    /** Adds a vertex, unless it exists. */
    public Builder vertex(String name) {
      number(name);
      return this;
    }

    /** Adds a vertex, unless it exists, and places it. Positions count only if all have one. */
    public Builder vertex(String name, Point position) {
      number(name);
      positions.put(name, Objects.requireNonNull(position, "position"));
      return this;
    }

    /** Adds a one-way edge and its ends. Repeated edges and self-loops change nothing. */
    public Builder arc(String from, String to) {
      int tail = number(from);
      int head = number(to);
      if (tail != head) {
        requireRoom(0, 1);
        edges.add(Adjacency.edge(tail, head));
      }
      return this;
    }

    /**
     * Adds a one-way lane that takes 1 or more steps, and its ends. A repeat changes nothing. The
     * lane in the other direction, if there is one, runs beside it.
     */
    public Builder arc(String from, String to, int steps) {
      return steps == 1 ? arc(from, to) : lane(from, to, steps, false);
    }

    /** Adds an edge in both directions, and its ends. */
    public Builder edge(String one, String other) {
      return arc(one, other).arc(other, one);
    }

    /**
     * Adds a two-way lane that takes 1 or more steps, and its ends. Agents cannot pass each other
     * in it. A repeat, from either end, changes nothing.
     */
    public Builder edge(String one, String other, int steps) {
      return steps == 1 ? edge(one, other) : lane(one, other, steps, true);
    }

    private Builder lane(String from, String to, int steps, boolean twoWay) {
      if (steps < 1) {
        throw new IllegalArgumentException("a lane takes 1 or more steps, not " + steps);
      }
      Span span = new Span(number(from), number(to), steps, twoWay);
      boolean mirrored = twoWay && spans.contains(new Span(span.to(), span.from(), steps, true));
      if (!mirrored && !spans.contains(span)) {
        long moreEdges = twoWay ? 2L * steps : steps;
        requireRoom(steps - 1, moreEdges);
        spans.add(span);
        innerVertices += steps - 1;
        laneEdges += moreEdges;
      }
      return this;
    }

    /** Returns the roadmap of everything added so far. */
    public Roadmap build() {
      LongArrayList all = spans.isEmpty() ? edges : new LongArrayList(edges);
      List<Lane> lanes = new ArrayList<>();
      int count = names.size();
      for (Span span : spans) {
        Lane lane = new Lane(span.from(), span.to(), span.steps(), span.twoWay(), count);
        for (int step = 0; step < lane.steps(); step++) {
          all.add(Adjacency.edge(lane.vertex(step), lane.vertex(step + 1)));
          if (lane.twoWay()) {
            all.add(Adjacency.edge(lane.vertex(step + 1), lane.vertex(step)));
          }
        }
        lanes.add(lane);
        count += lane.steps() - 1;
      }
      return new Roadmap(this, lanes, Adjacency.of(count, all.toLongArray()));
    }

    private int number(String name) {
      Integer known = vertices.get(Objects.requireNonNull(name, "vertex name"));
      if (known != null) {
        return known;
      }
      requireRoom(1, 0);
      vertices.put(name, names.size());
      names.add(name);
      return names.size() - 1;
    }

    private void requireRoom(long moreVertices, long moreEdges) {
      if (moreVertices + names.size() + innerVertices > Limits.MAX_VERTICES) {
        throw new IllegalArgumentException(
            "a roadmap has at most " + Limits.MAX_VERTICES + " vertices");
      }
      if (moreEdges + edges.size() + laneEdges > Limits.MAX_EDGES) {
        throw new IllegalArgumentException("a roadmap has at most " + Limits.MAX_EDGES + " edges");
      }
    }
  }
}
