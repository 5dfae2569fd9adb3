package shunt.mapf.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One path of vertices for each agent, indexed by time. A path ends at its last arrival, and the
 * agent then stays there or vanishes, as {@link AtGoal} says. A plan is only data: the validator
 * tells whether it is a solution.
 */
public final class Plan {
  private final int[][] paths;

  private Plan(int[][] paths) {
    this.paths = paths;
  }

  /**
   * Returns a plan of copies of these paths, without the waits at their ends.
   *
   * @throws IllegalArgumentException if a path is empty
   */
  public static Plan of(int[]... paths) {
    int[][] trimmed = new int[paths.length][];
    for (int agent = 0; agent < paths.length; agent++) {
      int[] path = paths[agent];
      if (path.length == 0) {
        throw new IllegalArgumentException("path " + agent + " is empty");
      }
      int length = path.length;
      while (length > 1 && path[length - 1] == path[length - 2]) {
        length--;
      }
      trimmed[agent] = Arrays.copyOf(path, length);
    }
    return new Plan(trimmed);
  }

  /** Returns the number of paths. */
  public int agentCount() {
    return paths.length;
  }

  /** Returns a copy of an agent's path, from time 0 to its last arrival. */
  public int[] path(int agent) {
    return paths[agent].clone();
  }

  /** Returns where an agent is at any time from 0 on; after its arrival, where its path ended. */
  public int vertexAt(int agent, int time) {
    return paths[agent][Math.min(time, cost(agent))];
  }

  /** Returns the time of an agent's last arrival. */
  public int cost(int agent) {
    return paths[agent].length - 1;
  }

  /** Returns the sum of all agents' costs. */
  public long sumOfCosts() {
    long sum = 0;
    for (int agent = 0; agent < paths.length; agent++) {
      sum += cost(agent);
    }
    return sum;
  }

  /** Returns the largest of all agents' costs. */
  public int makespan() {
    int makespan = 0;
    for (int agent = 0; agent < paths.length; agent++) {
      makespan = Math.max(makespan, cost(agent));
    }
    return makespan;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan && Arrays.deepEquals(paths, plan.paths);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(paths);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(paths);
  }
}
