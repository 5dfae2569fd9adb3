package shunt.mapf.improve;

import java.util.SplittableRandom;
import java.util.StringJoiner;
import shunt.mapf.improve.joint.ConfigurationSearch;
import shunt.mapf.improve.joint.ConfigurationSearch.Ending;
import shunt.mapf.improve.joint.ConfigurationSearch.Exhausted;
import shunt.mapf.improve.joint.ConfigurationSearch.Found;
import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Task;
import shunt.mapf.problem.Crowding;
import shunt.mapf.problem.Problem;

/**
 * The job beside each prover: finds a first plan or shows that none exists, then improves the best
 * plan.
 */
public final class Improver implements Job {
  /** The prover's head start, within which it settles easy instances alone. */
  public static final long DELAY = 4_000_000;

  private static final double SEARCH_SHARE = 16;

  /** The work after which a search with no plan yet has halved its share. */
  private static final double SEARCH_PATIENCE = 1e7;

  private static final int AGENTS_NAMED = 10;

  /** What a quick proof takes for each step of the shortest paths, and at most. */
  private static final long PROOF_PER_STEP = 1000;

  private static final long QUICK_PROOF = 100_000_000;

  private final long seed;
  private final boolean awaitsProof;
  private final SplittableRandom random;

  /**
   * Creates the job.
   *
   * @param awaitsProof whether, where agents are sparse, the first plan stays as it is for as long
   *     as a quick proof takes
   */
  public Improver(long seed, boolean awaitsProof) {
    this.seed = seed;
    this.awaitsProof = awaitsProof;
    random = new SplittableRandom(seed);
  }

  @Override
  public void run(Task task) {
    if (findFirstPlan(task)) {
      if (awaitsProof && !Crowding.isCrowded(task.problem(), seed, task::spend)) {
        task.pause(Math.min(QUICK_PROOF, PROOF_PER_STEP * task.problem().shortestSum()));
      }
      new Refinement(task, random).run();
    }
  }

  /** Restarts with ever longer attempts: bad luck early in a depth-first search is hard to undo. */
  private boolean findFirstPlan(Task task) {
    Problem problem = task.problem();
    ConfigurationSearch search = new ConfigurationSearch(problem, random, task::spend);
    for (long attempt = 1; task.bestPlan().isEmpty(); attempt++) {
      task.setShare(
          Math.max(Share.LEAST, SEARCH_SHARE / (1 + (double) task.spent() / SEARCH_PATIENCE)));
      Ending ending = search.attempt(Long.lowestOneBit(attempt) * Long.lowestOneBit(attempt));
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
}
