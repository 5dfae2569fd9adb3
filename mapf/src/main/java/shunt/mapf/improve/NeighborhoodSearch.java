package shunt.mapf.improve;

import java.util.SplittableRandom;
import shunt.mapf.improve.Neighborhoods.Kind;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.Reservations;
import shunt.mapf.route.Router;

/**
 * Large-neighbourhood search: takes a few agents out of a valid plan, routes them again one by one,
 * and keeps the result if it is no worse. Kinds and sizes of group are drawn by their recent gain
 * for the work.
 */
final class NeighborhoodSearch {
  private static final int[] SIZES = {2, 4, 8, 16};
  private static final Kind[] KINDS = Kind.values();
  private static final double MEMORY = 0.98;
  private static final int EXPLORE_ONE_IN = 8;

  private final Task task;
  private final Problem problem;
  private final SplittableRandom random;
  private final Reservations reservations;
  private final Router router;
  private final Neighborhoods neighborhoods;
  private final int[][] paths;
  private final double[] gains = new double[SIZES.length * KINDS.length];
  private final double[] efforts = new double[gains.length];

  NeighborhoodSearch(Task task, Plan plan, SplittableRandom random) {
    this.task = task;
    this.random = random;
    problem = task.problem();
    reservations = new Reservations(problem);
    router = new Router(problem, reservations, random, task::spend);
    paths = new int[problem.agentCount()][];
    neighborhoods = new Neighborhoods(problem, reservations, paths, random);
    for (int agent = 0; agent < paths.length; agent++) {
      paths[agent] = plan.path(agent);
      reserve(agent, paths[agent]);
    }
  }

  Plan plan() {
    return Plan.of(paths);
  }

  /** Tries one group. */
  void step() {
    int arm = drawArm();
    long before = task.spent();
    task.spend(2L * paths.length + 100);
    int makespan = 0;
    for (int agent = 0; agent < paths.length; agent++) {
      makespan = Math.max(makespan, cost(agent));
    }
    boolean shorten = task.goal().isMakespan() && random.nextBoolean();
    int first = shorten ? drawLast(makespan) : drawDelayed();
    int[] group = neighborhoods.around(first, KINDS[arm / SIZES.length], SIZES[arm % SIZES.length]);
    int deadline = task.goal().isMakespan() ? makespan : task.goal().deadline();
    long gain =
        shorten
            ? replan(group, makespan - 1, Integer.MAX_VALUE)
            : replan(group, deadline, delayOf(group));
    gains[arm] = MEMORY * gains[arm] + (double) Math.max(0, gain);
    efforts[arm] = MEMORY * efforts[arm] + (double) (task.spent() - before);
  }

  /** Reroutes the group within a deadline and a total delay, and returns the delay saved. */
  private long replan(int[] group, int deadline, long allowedDelay) {
    long oldDelay = delayOf(group);
    for (int agent : group) {
      release(paths[agent]);
    }
    int[][] routes = new int[group.length][];
    long delay = 0;
    int routed = 0;
    for (; routed < group.length; routed++) {
      int agent = group[routed];
      int[] route =
          router.route(
              agent, (int) Math.min(deadline, problem.shortest(agent) + allowedDelay - delay));
      if (route == null) {
        break;
      }
      routes[routed] = route;
      reserve(agent, route);
      delay += route.length - 1 - problem.shortest(agent);
    }
    if (routed == group.length) {
      for (int i = 0; i < group.length; i++) {
        paths[group[i]] = routes[i];
      }
      return oldDelay - delay;
    }
    for (int i = 0; i < routed; i++) {
      release(routes[i]);
    }
    for (int agent : group) {
      reserve(agent, paths[agent]);
    }
    return 0;
  }

  private void reserve(int agent, int[] path) {
    reservations.add(agent, path);
    task.spend(4L * path.length);
  }

  private void release(int[] path) {
    reservations.remove(path);
    task.spend(4L * path.length);
  }

  private int drawArm() {
    double total = 0;
    for (int arm = 0; arm < gains.length; arm++) {
      total += appeal(arm);
    }
    if (total == 0 || random.nextInt(EXPLORE_ONE_IN) == 0) {
      return random.nextInt(gains.length);
    }
    double draw = random.nextDouble(total);
    int arm = 0;
    for (; arm < gains.length - 1 && draw >= appeal(arm); arm++) {
      draw -= appeal(arm);
    }
    return arm;
  }

  private double appeal(int arm) {
    double rate = gains[arm] / (efforts[arm] + 1);
    return rate * rate;
  }

  /** Draws an agent with a chance in proportion to its delay. */
  private int drawDelayed() {
    int chosen = random.nextInt(paths.length);
    long total = 0;
    for (int agent = 0; agent < paths.length; agent++) {
      int delay = cost(agent) - problem.shortest(agent);
      total += delay;
      if (delay > 0 && random.nextLong(total) < delay) {
        chosen = agent;
      }
    }
    return chosen;
  }

  private int drawLast(int makespan) {
    int agent = random.nextInt(paths.length);
    while (cost(agent) < makespan) {
      agent = (agent + 1) % paths.length;
    }
    return agent;
  }

  private long delayOf(int[] group) {
    long delay = 0;
    for (int agent : group) {
      delay += cost(agent) - problem.shortest(agent);
    }
    return delay;
  }

  private int cost(int agent) {
    return paths[agent].length - 1;
  }
}
