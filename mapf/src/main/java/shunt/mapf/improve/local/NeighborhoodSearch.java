package shunt.mapf.improve.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import shunt.mapf.jobs.Goal;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;

/**
 * Large-neighbourhood search: takes a delayed agent and a few in its way out of a valid plan,
 * routes them again one by one, and keeps the result if it is no worse.
 */
public final class NeighborhoodSearch {
  private static final int WORK_PER_STEP = 150;
  private static final int MOST_DRAWS = 20;
  private static final double LATE_START_CHANCE = 0.7;

  /** Where a search stands. Another search that starts here works on the same plan with it. */
  public static final class Standing {
    /** The same object for all the standings that stem from one plan. */
    private final Object lineage;

    private final int[][] paths;
    private final Change latest;
    private final int horizon;

    private Standing(Object lineage, int[][] paths, Change latest, int horizon) {
      this.lineage = lineage;
      this.paths = paths;
      this.latest = latest;
      this.horizon = horizon;
    }

    /** Returns the start of a search of its own, from a valid plan. */
    public static Standing of(Plan plan) {
      int[][] paths = new int[plan.agentCount()][];
      Arrays.setAll(paths, plan::path);
      Change none = new Change(new int[0], new int[0][], 0);
      return new Standing(new Object(), paths, none, horizonFor(plan));
    }
  }

  private final Goal goal;
  private final SplittableRandom random;
  private final LongConsumer work;
  private final Object lineage;
  private final Draft draft;
  private final Neighborhoods neighborhoods;
  private final int agents;
  private long spent;

  public NeighborhoodSearch(
      Problem problem, Goal goal, Standing from, SplittableRandom random, LongConsumer work) {
    this.goal = goal;
    this.random = random;
    this.work = work;
    lineage = from.lineage;
    agents = problem.agentCount();
    draft = new Draft(problem, from.paths, from.latest, from.horizon, random, this::spend);
    neighborhoods = new Neighborhoods(problem, draft, random);
  }

  /** Returns the most that a path may come to cost in a search from this plan. */
  private static int horizonFor(Plan plan) {
    return plan.makespan() + plan.makespan() / 4 + 16;
  }

  public Plan plan() {
    return Plan.of(draft.paths);
  }

  public long sumOfCosts() {
    return draft.sumOfCosts();
  }

  /** Returns the cost of {@link #plan} under the goal. */
  public long cost() {
    return goal.isMakespan() ? makespan() : sumOfCosts();
  }

  public Standing standing() {
    return new Standing(lineage, draft.paths.clone(), draft.latest(), draft.horizon);
  }

  /** Returns whether a standing belongs to the plan that this search works on. */
  public boolean worksOn(Standing standing) {
    return lineage.equals(standing.lineage);
  }

  /** Returns whether a plan has become so short that a new search of it would be faster. */
  public boolean hasOutgrown(Plan plan) {
    return 3L * horizonFor(plan) < 2L * draft.horizon;
  }

  /** Tries groups, at least one, until this much work is done. */
  public void run(long effort) {
    long end = spent + effort;
    do {
      spend(WORK_PER_STEP);
      draft.catchUp();
      if (!goal.isMakespan()) {
        cheapen(Math.min(draft.horizon, goal.deadline()));
        continue;
      }
      spend(agents / 4);
      if (random.nextBoolean()) {
        cheapen(makespan());
      } else {
        shorten(makespan());
      }
    } while (spent < end);
  }

  private void cheapen(int deadline) {
    int first = random.nextInt(agents);
    for (int i = 1; i < MOST_DRAWS && draft.spare(first, 0) == 0; i++) {
      first = random.nextInt(agents);
    }
    int time = drawTime(first);
    draft.replan(neighborhoods.around(first, time), time, draft.cost(first), deadline, 0);
  }

  /** Brings one of the last agents home earlier, at any cost to the others short of being last. */
  private void shorten(int makespan) {
    int last = random.nextInt(agents);
    while (draft.cost(last) < makespan) {
      last = (last + 1) % agents;
    }
    int time = drawTime(last);
    draft.replan(neighborhoods.around(last, time), time, makespan - 1, makespan - 1, makespan);
  }

  /** Draws a time after which the agent still loses time. The later, the cheaper the search. */
  private int drawTime(int agent) {
    int time = random.nextDouble() < LATE_START_CHANCE ? random.nextInt(draft.cost(agent) + 1) : 0;
    while (time > 0 && draft.spare(agent, time) == 0) {
      time /= 2;
    }
    return time;
  }

  private int makespan() {
    int makespan = 0;
    for (int agent = 0; agent < agents; agent++) {
      makespan = Math.max(makespan, draft.cost(agent));
    }

    return makespan;
  }

  private void spend(long amount) {
    spent += amount;
    work.accept(amount);
  }
}
