package shunt.mapf.prove.paper.horizon;

import shunt.mapf.jobs.Task;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.Prover;

/** MDD-SAT's loop: one plain SAT call for each total delay, from 0 up. */
public final class StepwiseProver implements Prover {
  private final EngineSolver solver;

  public StepwiseProver(EngineSolver solver) {
    this.solver = solver;
  }

  @Override
  public void minimizeMakespan(Task task) {
    solver.minimizeMakespan(task);
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    Problem problem = task.problem();
    int delay = 0;
    while (!solver.findPlan(task, horizon(task, delay), delay)) {
      delay++;
      task.raiseLowerBound(problem.shortestSum() + delay);
    }
  }

  private static int horizon(Task task, int delay) {
    return task.goal().hasDeadline()
        ? task.goal().deadline()
        : task.problem().shortestMakespan() + delay;
  }
}
