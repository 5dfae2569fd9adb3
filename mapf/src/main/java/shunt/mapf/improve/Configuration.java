package shunt.mapf.improve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;

/** Where every agent stands, as a node of the search, with the ways on that are still untried. */
final class Configuration {
  /**
   * Fixed moves for the first {@code depth} agents in order of priority: this one's vertex, and its
   * parent's for the rest. Breadth first, these run through every joint move.
   */
  record Constraint(@Nullable Constraint parent, int depth, int vertex) {}

  final int[] vertices;
  final @Nullable Configuration parent;

  /** The agents by priority: those longest away from their goals first, those at home last. */
  final int[] order;

  final Queue<Constraint> untried = new ArrayDeque<>(4);

  private final int hash;
  private int away;

  /** Ranks the agents as {@code previousOrder} does, but for those now at home. */
  Configuration(
      Problem problem,
      int[] vertices,
      @Nullable Configuration parent,
      int[] previousOrder,
      int[] homeOrder) {
    this.vertices = vertices;
    this.parent = parent;
    order = new int[vertices.length];
    for (int agent : previousOrder) {
      if (vertices[agent] != problem.goal(agent)) {
        order[away++] = agent;
      }
    }
    int ranked = away;
    for (int agent : homeOrder) {
      if (vertices[agent] == problem.goal(agent)) {
        order[ranked++] = agent;
      }
    }
    int mixed = 0;
    for (int vertex : vertices) {
      mixed = (mixed + vertex) * 0x9E3779B1;
    }
    hash = mixed;
    untried.add(new Constraint(null, 0, 0));
  }

  boolean isGoal() {
    return away == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Configuration that && Arrays.equals(vertices, that.vertices);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
