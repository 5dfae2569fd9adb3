package shunt.mapf.strategy.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import shunt.mapf.encoder.grow.Diagram;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.sat.DecisionHook;
import shunt.sat.SatSolver;

/**
 * Decides by walking each agent from its start until it parks, and accepts the assignment when
 * every path is whole. The plan is the very paths it walked. What it leaves unassigned may be
 * false: the constraints that keep agents apart and count their delays are Horn clauses.
 */
final class PathWalker implements DecisionHook {
  private static final int WHOLE = 0;

  private final Problem problem;
  private final Topology topology;
  private final SatSolver solver;
  private final List<Diagram> diagrams;
  private final Traffic traffic;
  private final IntArrayList[] walks;

  /** The position in {@link #diagrams} of the agent being walked. */
  private int current;

  /** How many agents in a row, up to the current one, have been found whole. */
  private int whole;

  PathWalker(Problem problem, SatSolver solver, List<Diagram> diagrams, Traffic traffic) {
    this.problem = problem;
    this.solver = solver;
    this.diagrams = diagrams;
    this.traffic = traffic;
    topology = problem.topology();
    walks = new IntArrayList[problem.agentCount()];
    for (int agent = 0; agent < walks.length; agent++) {
      walks[agent] = new IntArrayList();
    }
  }

  /** Returns an agent's path in the model just found, in which it must not be later than grown. */
  int[] path(int agent) {
    return walks[agent].toIntArray();
  }

  @Override
  public int decide(boolean restarted) {
    boolean fresh = restarted;
    // After a backtrack the round goes on from the agent in trouble, but must pass all again.
    for (whole = restarted ? 0 : whole; whole < diagrams.size(); whole++) {
      Diagram diagram = diagrams.get(current);
      IntArrayList walk = walks[diagram.agent()];
      if (fresh) {
        walk.clear();
        walk.add(problem.start(diagram.agent()));
      }
      int decision = advance(diagram, walk);
      if (decision != WHOLE) {
        return decision;
      }
      current = (current + 1) % diagrams.size();
      fresh = true;
    }
    return ACCEPT;
  }

  private int advance(Diagram diagram, IntArrayList walk) {
    int absent = diagram.late(diagram.slack());
    if (!solver.isTrue(-absent)) {
      return solver.isTrue(absent) ? WHOLE : absent;
    }
    int agent = diagram.agent();
    while (true) {
      int vertex = walk.topInt();
      int time = walk.size() - 1;
      if (vertex == problem.goal(agent)) {
        int late = diagram.late(time - problem.shortest(agent));
        if (!solver.isTrue(late)) {
          return solver.isTrue(-late) ? WHOLE : -late;
        }
      }
      int next = bestStep(diagram, vertex, time + 1);
      if (!solver.isTrue(diagram.at(next, time + 1))) {
        return diagram.at(next, time + 1);
      }
      walk.add(next);
    }
  }

  /** H11 has propagated, so some successor is not false. */
  private int bestStep(Diagram diagram, int vertex, int time) {
    int best = vertex;
    long bestRank = rank(diagram, vertex, time);
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      long rank = rank(diagram, topology.head(e), time);
      if (rank < bestRank) {
        best = topology.head(e);
        bestRank = rank;
      }
    }
    return best;
  }

  /** Prefers a true node, then the agent's last path, then the goal's direction, then room. */
  private long rank(Diagram diagram, int vertex, int time) {
    int node = diagram.at(vertex, time);
    if (node == Diagram.NO_NODE || solver.isTrue(-node)) {
      return Long.MAX_VALUE;
    }
    Distances toGoal = problem.toGoal(diagram.agent());
    long nearness =
        2L * toGoal.of(vertex) + (traffic.isHeldByOther(diagram.agent(), vertex, time) ? 1 : 0);
    long kind = solver.isTrue(node) ? 0 : traffic.passes(diagram.agent(), vertex, time) ? 1 : 2;
    return kind << 32 | nearness;
  }
}
