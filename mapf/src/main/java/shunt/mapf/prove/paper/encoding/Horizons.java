package shunt.mapf.prove.paper.encoding;

import shunt.mapf.model.Plan;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.sat.SatSolver;

/** Horizons that are late enough. At worst the agent with the longest way has all the delay. */
public final class Horizons {
  /** Far beyond any formula that can be solved; it keeps the tables by time small. */
  private static final int LATEST = 1 << 20;

  private Horizons() {}

  /** Returns a horizon by which every plan of at most this cost ends. */
  public static long withinCost(Problem problem, long cost) {
    if (problem.shortestMakespan() >= Distances.UNREACHABLE) {
      return 0;
    }
    return problem.shortestMakespan() + Math.max(0, cost - problem.shortestSum());
  }

  /** Returns a horizon that holds a valid plan and every cheaper one, and so an optimal one. */
  public static long forOptimum(Problem problem, Plan known) {
    return Math.max(known.makespan(), withinCost(problem, known.sumOfCosts() - 1));
  }

  /** Returns whether the positions and shifts up to a horizon are no more than a solver takes. */
  public static boolean isWritable(Problem problem, long horizon) {
    if (horizon > LATEST) {
      return false;
    }
    int vertices = problem.topology().vertexCount();
    long variables = horizon * (vertices + problem.topology().edgeCount());
    for (int a = 0; a < problem.agentCount() && variables <= SatSolver.MAX_VARIABLES; a++) {
      Distances fromStart = Distances.from(problem.topology(), problem.start(a));
      for (int v = 0; v < vertices; v++) {
        variables += Math.max(0, horizon + 1 - fromStart.of(v) - problem.toGoal(a).of(v));
      }
    }
    return variables <= SatSolver.MAX_VARIABLES;
  }
}
