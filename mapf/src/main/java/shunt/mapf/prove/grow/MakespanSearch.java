package shunt.mapf.prove.grow;

import shunt.mapf.jobs.Task;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.grow.formula.Thresholds;
import shunt.sat.Outcome;

/**
 * Minimises the makespan, which needs no counting. Every agent may arrive by the lower bound, and a
 * group that cannot shows that the bound is too low.
 */
final class MakespanSearch {
  private final Task task;
  private final Traffic traffic;
  private final Groups groups;

  MakespanSearch(Task task, long seed, Thresholds thresholds) {
    this.task = task;
    traffic = new Traffic(task, seed);
    groups = new Groups(task, traffic, seed, thresholds);
  }

  void run() {
    Problem problem = task.problem();
    int[] delays = new int[problem.agentCount()];
    long makespan = -1;
    for (int agent = traffic.nextWaiting(0); agent >= 0; agent = traffic.nextWaiting(0)) {
      if (task.lowerBound() > makespan) {
        makespan = task.lowerBound();
        for (int a = 0; a < delays.length; a++) {
          delays[a] = (int) makespan - problem.shortest(a);
        }
      }
      if (groups.place(agent, delays, Long.MAX_VALUE) == Outcome.UNSATISFIABLE) {
        task.count("cores", 1);
        task.raiseLowerBound(makespan + 1);
      }
    }
    task.offer(traffic.plan());
  }
}
