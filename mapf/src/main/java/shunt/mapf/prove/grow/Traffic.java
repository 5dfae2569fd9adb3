package shunt.mapf.prove.grow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.Reservations;
import shunt.mapf.route.Router;

/**
 * A partial plan: the paths of some agents, which do not collide. The others are <i>waiting</i>.
 */
final class Traffic {
  private static final int[] NO_PATH = {};
  private static final int WORK_PER_STEP = 3;

  final Reservations reservations;

  private final Problem problem;
  private final Router router;
  private final Task task;

  /** Each agent's path; for one that is waiting, the last that it had. */
  private final int[][] paths;

  private final BitSet waiting = new BitSet();

  Traffic(Task task, long seed) {
    this.task = task;
    problem = task.problem();
    reservations = new Reservations(problem);
    router = new Router(problem, reservations, new SplittableRandom(seed), task::spend);
    paths = new int[problem.agentCount()][];
    Arrays.fill(paths, NO_PATH);
    waiting.set(0, paths.length);
  }

  boolean isWaiting(int agent) {
    return waiting.get(agent);
  }

  /** Returns the first waiting agent from this one on, or -1. */
  int nextWaiting(int from) {
    return waiting.nextSetBit(from);
  }

  int[] path(int agent) {
    return paths[agent];
  }

  int delay(int agent) {
    return paths[agent].length - 1 - problem.shortest(agent);
  }

  /**
   * Finds a waiting agent a path within a delay, moving nobody else. Returns false if it cannot.
   */
  boolean route(int agent, int delay) {
    int[] path = router.route(agent, problem.shortest(agent) + delay);
    if (path != null) {
      place(agent, path);
    }
    return path != null;
  }

  /** Gives a waiting agent a path, and adds the agents that lose theirs for it to a list. */
  void force(int agent, int[] path, IntArrayList displaced) {
    for (Reservations.Collision collision = reservations.firstCollision(path);
        collision != null;
        collision = reservations.firstCollision(path)) {
      lift(collision.agent());
      displaced.add(collision.agent());
    }
    place(agent, path);
  }

  /** Gives a waiting agent a path that collides with none. */
  void place(int agent, int[] path) {
    paths[agent] = path;
    waiting.clear(agent);
    reservations.add(agent, path);
    task.spend((long) WORK_PER_STEP * path.length);
  }

  /** Makes an agent wait. */
  void lift(int agent) {
    if (!waiting.get(agent)) {
      waiting.set(agent);
      reservations.remove(paths[agent]);
      task.spend((long) WORK_PER_STEP * paths[agent].length);
    }
  }

  /** Returns the plan, once nobody is waiting. */
  Plan plan() {
    return Plan.of(paths);
  }
}
