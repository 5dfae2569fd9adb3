package shunt.mapf.model;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A general directed graph with named vertices, numbered in the order of their first mention. */
public final class Roadmap extends Graph {
  private final List<String> names;
  private final Map<String, Integer> vertices;

  private Roadmap(Builder builder, Adjacency out) {
    super(out, out.reversed());
    this.names = List.copyOf(builder.names);
    this.vertices = new HashMap<>(builder.vertices);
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

  /**
   * Collects vertices and edges; throws {@link IllegalArgumentException} past the {@link Limits}.
   */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> vertices = new HashMap<>();
    private final LongArrayList edges = new LongArrayList();

    private Builder() {}

    /** Adds a vertex, unless it exists. */
    public Builder vertex(String name) {
      number(name);
      return this;
    }

    /** Adds a one-way edge and its ends. Repeated edges and self-loops change nothing. */
    public Builder arc(String from, String to) {
      int tail = number(from);
      int head = number(to);
      if (tail != head) {
        if (edges.size() == Limits.MAX_EDGES) {
          throw new IllegalArgumentException(
              "a roadmap has at most " + Limits.MAX_EDGES + " edges");
        }
        edges.add(Adjacency.edge(tail, head));
      }
      return this;
    }

    /** Adds an edge in both directions, and its ends. */
    public Builder edge(String one, String other) {
      return arc(one, other).arc(other, one);
    }

    /** Returns the roadmap of everything added so far. */
    public Roadmap build() {
      return new Roadmap(this, Adjacency.of(names.size(), edges.toLongArray()));
    }

    private int number(String name) {
      Integer known = vertices.get(Objects.requireNonNull(name, "vertex name"));
      if (known != null) {
        return known;
      }
      if (names.size() == Limits.MAX_VERTICES) {
        throw new IllegalArgumentException(
            "a roadmap has at most " + Limits.MAX_VERTICES + " vertices");
      }
      vertices.put(name, names.size());
      names.add(name);
      return names.size() - 1;
    }
  }
}
