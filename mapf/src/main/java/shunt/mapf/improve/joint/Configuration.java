package shunt.mapf.improve.joint;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;

/**
 * Where every agent stands, as a node of the search, with the ways on that are still untried. An
 * agent that has vanished is listed on its goal.
 */
public final class Configuration {
  /**
   * Fixed moves for the first {@code depth} agents in order of priority: this one's vertex, and its
   * parent's for the rest. Breadth first, these run through every joint move.
   */
  record Constraint(@Nullable Constraint parent, int depth, int vertex) {}

  final @Nullable Configuration parent;
  final Queue<Constraint> untried = new ArrayDeque<>(4);

  private final Problem problem;
  private final int[] vertices;
  private final int[] order;
  private final int[] farthestFirst;
  private final int hash;
  private int away;

  /** Ranks the agents as the parent does, but for those now at home. */
  private Configuration(
      Problem problem, int[] vertices, @Nullable Configuration parent, int[] farthestFirst) {
    this.problem = problem;
    this.vertices = vertices;
    this.parent = parent;
    this.farthestFirst = farthestFirst;
    order = new int[vertices.length];
    for (int agent : parent == null ? farthestFirst : parent.order) {
      if (vertices[agent] != problem.goal(agent)) {
        order[away++] = agent;
      }
    }
    int ranked = away;
    for (int agent : farthestFirst) {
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

  public static Configuration atStarts(Problem problem) {
    int[] starts = new int[problem.agentCount()];
    int[] farthestFirst = new int[starts.length];
    for (int agent = 0; agent < starts.length; agent++) {
      starts[agent] = problem.start(agent);
      farthestFirst[agent] = agent;
    }
    IntArrays.mergeSort(farthestFirst, (a, b) -> problem.shortest(b) - problem.shortest(a));
    return new Configuration(problem, starts, null, farthestFirst);
  }

  /** Returns the configuration that follows this one by a step to these vertices. */
  Configuration then(int[] next) {
    return new Configuration(problem, next, this, farthestFirst);
  }

  /** Returns each agent's vertex, in an array that must not be changed. */
  public int[] vertices() {
    return vertices;
  }

  /** Returns the agents by priority: those longest away from their goals first, home ones last. */
  public int[] order() {
    return order;
  }

  /** Returns how many agents can still move. They are the first in {@link #order}. */
  int present() {
    return problem.vanishes() ? away : order.length;
  }

  public boolean isGoal() {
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
