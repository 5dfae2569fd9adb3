package shunt.mapf.prove.joint;

import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Task;
import shunt.mapf.problem.Problem;

/**
 * The job that settles tiny, tight instances by searching joint states. A component with few
 * placements of its agents is searched whole and to the end. In any other the job looks for
 * independent groups, and gives up soon unless its bound is the best.
 */
public final class JointJob implements Job {
  /** The most placements of a component's agents that count as few. */
  private static final long FEW_PLACEMENTS = 1_000_000;

  private static final long TINY_DELAY = 1_000_000;
  private static final long DELAY = 30_000_000;

  /** Returns the head start of the other jobs, within which they settle easy instances alone. */
  public static long delay(Problem problem) {
    return isTiny(problem) ? TINY_DELAY : DELAY;
  }

  private static boolean isTiny(Problem problem) {
    long placements = 1;
    for (int a = 0; a < problem.agentCount() && placements <= FEW_PLACEMENTS; a++) {
      placements *= problem.topology().vertexCount() - a;
    }
    return placements <= FEW_PLACEMENTS;
  }

  @Override
  public void run(Task task) {
    if (isTiny(task.problem())) {
      new Grouping(task).searchAllTogether();
    } else {
      new Grouping(task).searchIndependentGroups();
    }
  }
}
