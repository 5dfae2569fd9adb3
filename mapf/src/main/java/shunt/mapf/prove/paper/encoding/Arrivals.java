package shunt.mapf.prove.paper.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.problem.Problem;

/** Where paths begin and end, and {@code final(a,t)}: the agent is on its goal for good. */
final class Arrivals {
  private final Problem problem;
  private final Positions positions;
  private final Constraints out;

  /** By agent, and by time from the agent's distance to the horizon. */
  private final int[][] finals;

  Arrivals(Problem problem, Positions positions, Constraints out) {
    this.problem = problem;
    this.positions = positions;
    this.out = out;
    finals = new int[problem.agentCount()][];
    for (int a = 0; a < finals.length; a++) {
      finals[a] = out.variables(positions.horizon() - problem.shortest(a) + 1);
    }
  }

  /** Returns {@code final(a,t)}, for a time from the agent's distance to the horizon. */
  int settled(int agent, int time) {
    return finals[agent][time - problem.shortest(agent)];
  }

  /** S1: the soft literals, of which as many are false as the plan has steps of delay. */
  int[] softLiterals() {
    IntArrayList soft = new IntArrayList();
    for (int[] chain : finals) {
      soft.addElements(soft.size(), chain, 0, chain.length - 1);
    }
    return soft.toIntArray();
  }

  void write() {
    settledAtTheHorizon();
    settledMeansStaying();
    beginOnStarts();
    endOnGoals();
  }

  /** H5. */
  private void settledAtTheHorizon() {
    out.family("H5");
    for (int a = 0; a < finals.length; a++) {
      out.add(settled(a, positions.horizon()));
    }
  }

  /** H6. */
  private void settledMeansStaying() {
    out.family("H6");
    for (int a = 0; a < finals.length; a++) {
      for (int t = problem.shortest(a); t < positions.horizon(); t++) {
        int onGoal = positions.at(a, problem.goal(a), t);
        out.add(-settled(a, t), onGoal);
        out.add(-settled(a, t), settled(a, t + 1));
        out.add(-onGoal, -settled(a, t + 1), settled(a, t));
      }
    }
  }

  /** H7. */
  private void beginOnStarts() {
    out.family("H7");
    for (int a = 0; a < finals.length; a++) {
      out.add(positions.at(a, problem.start(a), 0));
    }
  }

  /** H8. */
  private void endOnGoals() {
    out.family("H8");
    for (int a = 0; a < finals.length; a++) {
      out.add(positions.at(a, problem.goal(a), positions.horizon()));
    }
  }

  /**
   * G1, which the paper lacks: a settled agent is on no vertex that leads to its goal. Where a
   * model may hold stray positions, one on the goal would otherwise stop the count of delay while
   * the agent is still on its way.
   */
  void guardAgainstStrays(Arcs arcs) {
    out.family("G1");
    for (int a = 0; a < finals.length; a++) {
      for (int t = problem.shortest(a); t < positions.horizon(); t++) {
        for (int arc : arcs.entering(problem.goal(a))) {
          int beside = positions.at(a, arcs.tail(arc), t);
          if (!arcs.isLoop(arc) && beside != Positions.ABSENT) {
            out.add(-settled(a, t), -beside);
          }
        }
      }
    }
  }
}
