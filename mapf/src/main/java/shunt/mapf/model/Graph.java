package shunt.mapf.model;

import java.util.Optional;

/**
 * An immutable directed graph whose vertices are the numbers from 0 to {@code vertexCount() - 1}.
 * An agent may wait on every vertex; those self-loops are not listed among the edges.
 */
public abstract sealed class Graph permits Grid, Roadmap {
  private final Adjacency out;
  private final Adjacency in;

  /** Shares the edges of another graph. */
  Graph(Graph same) {
    this(same.out, same.in);
  }

  Graph(Adjacency out, Adjacency in) {
    this.out = out;
    this.in = in;
  }

  /** Returns the number of vertices. */
  public final int vertexCount() {
    return out.vertexCount();
  }

  /** Returns the number of edges that leave {@code vertex}. */
  public final int outDegree(int vertex) {
    return out.degree(vertex);
  }

  /** Returns the head of an edge from {@code vertex}, for an index below its out-degree. */
  public final int successor(int vertex, int index) {
    return out.neighbor(vertex, index);
  }

  /** Returns the number of edges that enter {@code vertex}. */
  public final int inDegree(int vertex) {
    return in.degree(vertex);
  }

  /** Returns the tail of an edge into {@code vertex}, for an index below its in-degree. */
  public final int predecessor(int vertex, int index) {
    return in.neighbor(vertex, index);
  }

  /** Returns whether an edge leads from {@code from} to a different vertex {@code to}. */
  public final boolean hasEdge(int from, int to) {
    return out.contains(from, to);
  }

  /** Returns whether every edge has its opposite. */
  public final boolean isUndirected() {
    return out == in;
  }

  /** Returns a vertex as people know it: {@code (x,y)} on a grid, its name on a roadmap. */
  public abstract String name(int vertex);

  /**
   * Returns where a vertex lies: the centre of a cell, in metres, on a grid with a {@link Frame};
   * its own coordinates on a roadmap that has them. Either all vertices have a position or none.
   */
  public abstract Optional<Point> position(int vertex);
}
