package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.Reservations;
import shunt.mapf.route.Router;

/**
 * Every agent's latest path. Agents inside the formula take theirs from a model. The outsiders are
 * routed around everyone else at no cost to the objective; one that cannot be must enter.
 */
final class Traffic {
  private static final int[] NO_PATH = {};
  private static final int MOST_STEPS_ENTERING_UNASKED = 3000;

  private final Problem problem;
  private final Reservations reservations;
  private final Router router;
  private final LongConsumer work;
  private final int[][] paths;
  private final boolean[] inside;
  private final boolean[] reserved;

  Traffic(Problem problem, long seed, LongConsumer work) {
    this.problem = problem;
    this.work = work;
    reservations = new Reservations(problem);
    router = new Router(problem, reservations, new SplittableRandom(seed), work);
    paths = new int[problem.agentCount()][];
    Arrays.fill(paths, NO_PATH);
    inside = new boolean[paths.length];
    reserved = new boolean[paths.length];
  }

  /**
   * Takes the insiders' paths from the model just found, and routes the outsiders.
   *
   * @param allowance the most that an outsider's path may cost
   * @param most how many may fail before the routing stops
   * @return those who are insiders from now on; none if all were routed
   */
  IntList update(PathRepair repair, IntUnaryOperator allowance, int most) {
    for (int agent = 0; agent < paths.length; agent++) {
      if (reserved[agent]) {
        reservations.remove(paths[agent]);
        reserved[agent] = false;
        work.accept(8L * paths[agent].length);
      }
    }
    for (int agent = 0; agent < paths.length; agent++) {
      if (inside[agent]) {
        reserve(agent, repair.path(agent));
      }
    }
    for (int agent = 0; agent < paths.length; agent++) {
      if (!inside[agent]
          && paths[agent].length > 0
          && reservations.firstCollision(paths[agent]) == null) {
        reserve(agent, paths[agent]);
      }
    }
    IntList entering = new IntArrayList();
    for (int agent = 0; agent < paths.length && entering.size() < most; agent++) {
      if (!reserved[agent]) {
        int[] path = router.route(agent, allowance.applyAsInt(agent));
        if (path != null) {
          reserve(agent, path);
        } else {
          inside[agent] = true;
          entering.add(agent);
        }
      }
    }
    if (!entering.isEmpty() && isCrowded()) {
      for (int agent = 0; agent < paths.length; agent++) {
        if (!inside[agent]) {
          inside[agent] = true;
          entering.add(agent);
        }
      }
    }
    return entering;
  }

  /**
   * Where a quarter of the agents collide, the rest soon will, and their easy cores are best found
   * before the hard ones. So all enter, unless that would make the formula large.
   */
  private boolean isCrowded() {
    int insiders = 0;
    long stepsOutside = 0;
    for (int agent = 0; agent < paths.length; agent++) {
      insiders += inside[agent] ? 1 : 0;
      stepsOutside += inside[agent] ? 0 : problem.shortest(agent);
    }
    return 4L * insiders >= paths.length && stepsOutside <= MOST_STEPS_ENTERING_UNASKED;
  }

  private void reserve(int agent, int[] path) {
    paths[agent] = path;
    reserved[agent] = true;
    reservations.add(agent, path);
  }

  /** Returns the paths after an update in which nobody entered. */
  Plan plan() {
    return Plan.of(paths);
  }

  boolean isHeldByOther(int agent, int vertex, int time) {
    int holder = reservations.holder(vertex, time);
    return holder != Reservations.NOBODY && holder != agent;
  }
}
