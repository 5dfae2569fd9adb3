package shunt.mapf.improve;

import java.util.SplittableRandom;
import java.util.StringJoiner;
import shunt.mapf.improve.ConfigurationSearch.Ending;
import shunt.mapf.improve.ConfigurationSearch.Exhausted;
import shunt.mapf.improve.ConfigurationSearch.Found;
import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;

/**
 * The job beside each prover: finds a first plan or shows that none exists, then improves the best
 * plan. It asks for as much of the thread as it earns by closing the gap faster than the prover.
 */
public final class Improver implements Job {
  /** The prover's head start, within which it settles easy instances alone. */
  public static final long DELAY = 4_000_000;

  private static final long SLICE = 2_000_000;
  private static final double LEAST_SHARE = 0.03;
  private static final double MOST_SHARE = 8;
  private static final double SEARCH_SHARE = 16;

  /** Within this ratio of the bound a better plan is worth less and less beside a proof. */
  private static final double SMALL_GAP = 0.02;

  /** The work after which a search with no plan yet has halved its share. */
  private static final double SEARCH_PATIENCE = 1e7;

  /** Roughly the most memory that one attempt of the complete search may take. */
  private static final long SEARCH_BYTES = 300L << 20;

  private static final int AGENTS_NAMED = 10;

  private final SplittableRandom random;

  public Improver(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public void run(Task task) {
    if (findFirstPlan(task)) {
      improve(task);
    }
  }

  /** Restarts with ever longer attempts: bad luck early in a depth-first search is hard to undo. */
  private boolean findFirstPlan(Task task) {
    Problem problem = task.problem();
    ConfigurationSearch search = new ConfigurationSearch(problem, random, task::spend);
    long least = 1000 + 4L * problem.shortestMakespan();
    long most = Math.max(least, SEARCH_BYTES / (8L * problem.agentCount() + 300));
    for (long attempt = 1; task.bestPlan().isEmpty(); attempt++) {
      task.setShare(
          Math.max(LEAST_SHARE, SEARCH_SHARE / (1 + (double) task.spent() / SEARCH_PATIENCE)));
      Ending ending =
          search.attempt(
              Math.min(most, least * Long.lowestOneBit(attempt) * Long.lowestOneBit(attempt)));
      if (ending instanceof Found found) {
        task.offer(found.plan());
      } else if (ending instanceof Exhausted exhausted) {
        task.refute(exhaustion(problem, exhausted.configurations()));
        return false;
      }
    }
    return true;
  }

  private static String exhaustion(Problem problem, int configurations) {
    StringJoiner names = new StringJoiner(", ");
    for (int agent = 0; agent < Math.min(AGENTS_NAMED, problem.agentCount()); agent++) {
      names.add(problem.agentName(agent));
    }
    int unnamed = problem.agentCount() - AGENTS_NAMED;
    return "agents "
        + names
        + (unnamed > 0 ? " and " + unnamed + " more" : "")
        + " cannot all reach their goals: the configurations open to them were exhausted ("
        + configurations
        + " in all)";
  }

  private void improve(Task task) {
    Plan plan = task.bestPlan().orElseThrow();
    NeighborhoodSearch search = new NeighborhoodSearch(task, plan, random);
    Pace pace = new Pace();
    while (true) {
      long bound = task.lowerBound();
      long end = task.spent() + SLICE;
      while (task.spent() < end) {
        search.step();
      }
      long before = task.goal().costOf(plan);
      plan = search.plan();
      task.offer(plan);
      long after = task.goal().costOf(plan);
      double earned = pace.next(before - after, task.lowerBound() - bound, task.spent());
      double gap = (double) (after - task.lowerBound()) / (double) after;
      task.setShare(
          gap < SMALL_GAP ? Math.max(LEAST_SHARE, Math.min(earned, gap / SMALL_GAP)) : earned);
      if (task.bestCost() < after) {
        plan = task.bestPlan().orElseThrow();
        search = new NeighborhoodSearch(task, plan, random);
      }
    }
  }

  /** Compares how fast each side closes the gap, over the last few slices. */
  private static final class Pace {
    private static final double MEMORY = 0.8;

    /** The prover is credited with at least this much for each slice of its own. */
    private static final double LEAST_PROVER_GAIN = 2;

    /** The improver's work at which its share may reach 1; quick proofs should not wait for it. */
    private static final double RAMP = 2e7;

    private double share = LEAST_SHARE;
    private double ownGain;
    private double proverGain;

    double next(long improved, long proved, long spent) {
      ownGain = MEMORY * ownGain + (1 - MEMORY) * (double) improved;
      proverGain = MEMORY * proverGain + (1 - MEMORY) * (double) proved * share;
      double earned = ownGain / Math.max(LEAST_PROVER_GAIN, proverGain);
      double ramp = (double) spent / RAMP;
      share = Math.max(LEAST_SHARE, Math.min(earned, Math.min(MOST_SHARE, ramp)));
      return share;
    }
  }
}
