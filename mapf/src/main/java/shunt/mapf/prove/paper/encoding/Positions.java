package shunt.mapf.prove.paper.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;

/**
 * The sets F(a,t) of vertices that an agent can have reached by time t and still leave for its goal
 * by the horizon, and the variable {@code at(a,u,t)} of each member.
 */
public final class Positions {
  /** Stands for the variable of a position outside F. */
  public static final int ABSENT = 0;

  private static final int[] NEVER = {};

  /** Visits one position. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int agent, int vertex, int time);
  }

  private final int horizon;
  private final int[][][] layers;

  /** By agent and vertex: the first time in F, and the variables from then on. */
  private final int[][] earliest;

  private final int[][][] variables;

  Positions(Problem problem, int horizon, Constraints out) {
    this.horizon = horizon;
    layers = new int[problem.agentCount()][][];
    earliest = new int[layers.length][];
    variables = new int[layers.length][][];
    for (int agent = 0; agent < layers.length; agent++) {
      place(problem, agent, out);
    }
  }

  private void place(Problem problem, int agent, Constraints out) {
    int vertices = problem.topology().vertexCount();
    Distances fromStart = Distances.from(problem.topology(), problem.start(agent));
    IntArrayList[] feasible = new IntArrayList[horizon + 1];
    for (int t = 0; t <= horizon; t++) {
      feasible[t] = new IntArrayList();
    }
    earliest[agent] = new int[vertices];
    variables[agent] = new int[vertices][];
    for (int u = 0; u < vertices; u++) {
      int first = fromStart.of(u);
      int last = horizon - problem.toGoal(agent).of(u);
      earliest[agent][u] = first;
      variables[agent][u] = first <= last ? new int[last - first + 1] : NEVER;
      for (int t = first; t <= last; t++) {
        feasible[t].add(u);
      }
      out.account(1 + variables[agent][u].length);
    }
    // Numbered layer by layer, so that the variables of one clause lie near each other in memory.
    layers[agent] = new int[horizon + 1][];
    for (int t = 0; t <= horizon; t++) {
      layers[agent][t] = feasible[t].toIntArray();
      for (int u : layers[agent][t]) {
        variables[agent][u][t - earliest[agent][u]] = out.variable();
      }
    }
  }

  public int horizon() {
    return horizon;
  }

  public int agentCount() {
    return layers.length;
  }

  /** Returns {@code at(a,u,t)}, or {@link #ABSENT}. */
  public int at(int agent, int vertex, int time) {
    int[] window = variables[agent][vertex];
    int index = time - earliest[agent][vertex];
    return index >= 0 && index < window.length ? window[index] : ABSENT;
  }

  /** Returns F(a,t). The caller must not change it. */
  public int[] feasible(int agent, int time) {
    return layers[agent][time];
  }

  /** Visits the positions of every agent from time {@code from} to time {@code to}, inclusive. */
  public void forEach(int from, int to, Visitor visitor) {
    for (int agent = 0; agent < layers.length; agent++) {
      for (int t = from; t <= to; t++) {
        for (int u : layers[agent][t]) {
          visitor.visit(agent, u, t);
        }
      }
    }
  }

  /** Visits the positions that a step can start from: all but those at the horizon. */
  void forEachDeparture(Visitor visitor) {
    forEach(0, horizon - 1, visitor);
  }
}
