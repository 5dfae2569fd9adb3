package shunt.mapf.prove;

import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Task;

/**
 * A strategy at work on one component, in which every goal is reachable and none is shared. It
 * raises the task's lower bound and offers plans until the two meet. On a problem with no plan it
 * may go on for ever: another job looks for the refutation.
 */
public interface Prover extends Job {
  /** Minimises the makespan alone, from the task's lower bound up. */
  void minimizeMakespan(Task task);

  /** Minimises the sum of costs among the plans that meet the goal's deadline. */
  void minimizeSumOfCosts(Task task);

  @Override
  default void run(Task task) {
    if (task.goal().isMakespan()) {
      minimizeMakespan(task);
    } else {
      minimizeSumOfCosts(task);
    }
  }
}
