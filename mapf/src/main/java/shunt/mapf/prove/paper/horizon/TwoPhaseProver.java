package shunt.mapf.prove.paper.horizon;

import java.util.Optional;
import java.util.function.LongConsumer;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.Prover;
import shunt.mapf.prove.paper.encoding.Horizons;

/**
 * The paper's method: the cheapest plan of least makespan, and then the cheapest within a horizon
 * that holds every cheaper one.
 */
public final class TwoPhaseProver implements Prover {
  private final HorizonSolver solver;

  public TwoPhaseProver(HorizonSolver solver) {
    this.solver = solver;
  }

  @Override
  public void minimizeMakespan(Task task) {
    solver.minimizeMakespan(task);
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    Plan best = task.goal().hasDeadline() ? byDeadline(task) : bothPhases(task);
    task.raiseLowerBound(best.sumOfCosts());
  }

  private Plan byDeadline(Task task) {
    long shortestSum = task.problem().shortestSum();
    return solver
        .minimize(task, task.goal().deadline(), delay -> task.raiseLowerBound(shortestSum + delay))
        .orElseThrow();
  }

  private Plan bothPhases(Task task) {
    Problem problem = task.problem();
    int horizon = problem.shortestMakespan();
    Optional<Plan> first = solver.minimize(task, horizon, boundsWithin(horizon, task));
    while (first.isEmpty()) {
      boundsWithin(horizon, task).accept(Long.MAX_VALUE);
      horizon++;
      first = solver.minimize(task, horizon, boundsWithin(horizon, task));
    }
    Plan known = first.get();
    int sufficient = Math.toIntExact(Horizons.forOptimum(problem, known));
    return sufficient <= horizon
        ? known
        : solver.improve(task, sufficient, known, boundsWithin(sufficient, task));
  }

  /** A bound within a horizon holds for all plans up to the least delay of one that ends later. */
  private static LongConsumer boundsWithin(int horizon, Task task) {
    long delayBeyond = horizon + 1L - task.problem().shortestMakespan();
    long shortestSum = task.problem().shortestSum();
    return delay -> task.raiseLowerBound(shortestSum + Math.min(delay, delayBeyond));
  }
}
