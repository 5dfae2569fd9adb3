package shunt.mapf.improve.joint;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;

/** Turns a sequence of configurations into a plan under the problem's rule. */
final class Timing {
  private static final int HELD = Integer.MAX_VALUE;

  private Timing() {}

  static Plan of(Problem problem, List<int[]> steps) {
    return problem.rule() == ConflictRule.FOLLOW ? spaced(problem, steps) : inLockstep(steps);
  }

  private static Plan inLockstep(List<int[]> steps) {
    int[][] paths = new int[steps.get(0).length][steps.size()];
    for (int time = 0; time < steps.size(); time++) {
      int[] step = steps.get(time);
      for (int agent = 0; agent < paths.length; agent++) {
        paths[agent][time] = step[agent];
      }
    }
    return Plan.of(paths);
  }

  /**
   * Keeps the order in which agents visit each vertex, and makes each move as early as the follow
   * rule allows. No step holds a rotation, so each train has a head that can go first.
   */
  private static Plan spaced(Problem problem, List<int[]> steps) {
    int[] freeFrom = new int[problem.topology().vertexCount()];
    int[] followers = new int[freeFrom.length];
    Arrays.fill(followers, StepPlanner.NOBODY);
    IntArrayList[] paths = new IntArrayList[problem.agentCount()];
    for (int agent = 0; agent < paths.length; agent++) {
      paths[agent] = IntArrayList.of(problem.start(agent));
      freeFrom[problem.start(agent)] = freeAfter(problem, agent, paths[agent]);
    }
    for (int[] step : steps) {
      for (int agent = 0; agent < paths.length; agent++) {
        if (step[agent] != paths[agent].topInt()) {
          followers[step[agent]] = agent;
        }
      }
      for (int head : step) {
        for (int to = head; followers[to] != StepPlanner.NOBODY && freeFrom[to] != HELD; ) {
          int agent = followers[to];
          IntArrayList path = paths[agent];
          int from = path.topInt();
          while (path.size() < freeFrom[to]) {
            path.add(from);
          }
          path.add(to);
          followers[to] = StepPlanner.NOBODY;
          freeFrom[to] = freeAfter(problem, agent, path);
          freeFrom[from] = path.size();
          to = from;
        }
      }
    }
    return Plan.of(Arrays.stream(paths).map(IntArrayList::toIntArray).toArray(int[][]::new));
  }

  /** Returns when the end of a path may be entered, as far as is known before its next move. */
  private static int freeAfter(Problem problem, int agent, IntArrayList path) {
    return problem.vanishes() && path.topInt() == problem.goal(agent) ? path.size() + 1 : HELD;
  }
}
