package shunt.mapf.prove.paper.horizon;

import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.encoding.Arcs;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Positions;
import shunt.maxsat.BoundEncoding;
import shunt.sat.DecisionHook;
import shunt.sat.SatSolver;

/**
 * Decides by walking one agent after another towards its goal, so that a model costs one decision
 * for each step and none for the vertices that nobody visits.
 */
public final class PathGuide implements DecisionHook {
  private final CompleteFormula formula;
  private final Problem problem;
  private final Positions positions;
  private final Arcs arcs;
  private final SatSolver solver;
  private final int whenAllHaveArrived;
  private int agent;
  private int time;
  private int vertex;

  /** Guides a solver that holds the formula, and perhaps a limit on its delay in this encoding. */
  public PathGuide(CompleteFormula formula, SatSolver solver, BoundEncoding bound) {
    this.formula = formula;
    this.solver = solver;
    problem = formula.problem();
    positions = formula.positions();
    arcs = formula.arcs();
    // With every step and arrival set, propagation has found any conflict between agents and any
    // excess of delay. Only the modulo totalizer needs decisions to find that.
    whenAllHaveArrived = bound == BoundEncoding.MODULO_TOTALIZER ? DEFER : ACCEPT;
    begin(0);
  }

  @Override
  public int decide(boolean restarted) {
    if (restarted) {
      begin(0);
    }
    for (; agent < problem.agentCount(); begin(agent + 1)) {
      for (; time < positions.horizon(); time++) {
        int arc = bestArc();
        int step = formula.step(agent, arc, time);
        if (!solver.isTrue(step)) {
          return step;
        }
        vertex = arcs.head(arc);
      }
      for (int t = problem.shortest(agent); t < positions.horizon(); t++) {
        int settled = formula.settled(agent, t);
        // Had the agent settled, H6 would have said so.
        if (!solver.isTrue(settled) && !solver.isTrue(-settled)) {
          return -settled;
        }
      }
    }
    return whenAllHaveArrived;
  }

  private void begin(int next) {
    agent = next;
    time = 0;
    vertex = agent < problem.agentCount() ? problem.start(agent) : 0;
  }

  /** Returns the arc that is taken, or the open one nearest the goal; saved phases break ties. */
  private int bestArc() {
    Distances toGoal = problem.toGoal(agent);
    int best = -1;
    int bestRank = Integer.MAX_VALUE;
    for (int arc = arcs.first(vertex); arc < arcs.first(vertex + 1); arc++) {
      int there = positions.at(agent, arcs.head(arc), time + 1);
      if (there == Positions.ABSENT || solver.isTrue(-formula.step(agent, arc, time))) {
        continue;
      }
      if (solver.isTrue(formula.step(agent, arc, time))) {
        return arc;
      }
      int rank = 2 * toGoal.of(arcs.head(arc)) - (solver.phase(there) ? 1 : 0);
      if (rank < bestRank) {
        best = arc;
        bestRank = rank;
      }
    }
    return best;
  }
}
