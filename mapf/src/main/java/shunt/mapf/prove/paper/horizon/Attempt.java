package shunt.mapf.prove.paper.horizon;

import java.util.Optional;
import java.util.function.LongConsumer;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.maxsat.Algorithm;
import shunt.maxsat.BoundEncoding;
import shunt.maxsat.MaxSatSolver;
import shunt.maxsat.MaxSatStatus;
import shunt.maxsat.SearchListener;
import shunt.sat.SatSolver;

/**
 * One horizon's formula in a solver of its own, which replaces the last. The task stops it by
 * unwinding.
 */
final class Attempt {
  private final CompleteFormula formula;
  private final Task task;
  private final BoundEncoding bound;
  private final SatSolver solver = new SatSolver();

  Attempt(Task task, int horizon, Variant variant, BoundEncoding bound) {
    this.bound = bound;
    this.task = task;
    task.retireSolvers();
    task.supervise(solver);
    task.count("formulas", 1);
    formula = new CompleteFormula(task.problem(), horizon, variant, solver, task::spend);
    solver.setDecisionHook(new PathGuide(formula, solver, bound));
  }

  void limitDelay(int delay) {
    formula.limitDelay(delay, bound);
  }

  void startFrom(Plan plan) {
    formula.describe(plan, solver::setPhase);
  }

  Optional<Plan> findPlan() {
    return switch (solver.solve()) {
      case SATISFIABLE -> Optional.of(offerModel());
      case UNSATISFIABLE -> Optional.empty();
      case UNKNOWN -> throw new IllegalStateException("the solver stopped unasked");
    };
  }

  /** Returns the cheapest plan, which is {@code known} if none is cheaper. */
  Plan improve(Plan known, Algorithm algorithm, LongConsumer delayBounds) {
    MaxSatSolver optimizer = new MaxSatSolver(solver, algorithm);
    optimizer.setBoundEncoding(bound);
    for (int soft : formula.softLiterals()) {
      optimizer.addSoft(soft, 1);
    }
    long shortestSum = task.problem().shortestSum();
    optimizer.offerSolution(known.sumOfCosts() - shortestSum);
    formula.limitEachDelay(known.sumOfCosts() - shortestSum - 1);
    var listener =
        new SearchListener() {
          Plan best = known;

          @Override
          public void onLowerBound(long delay) {
            delayBounds.accept(delay);
          }

          @Override
          public boolean acceptModel() {
            Plan plan = offerModel();
            if (plan.sumOfCosts() < best.sumOfCosts()) {
              best = plan;
            }
            return true;
          }
        };
    if (optimizer.solve(listener) != MaxSatStatus.OPTIMUM) {
      throw new IllegalStateException("the solver stopped unasked");
    }
    return listener.best;
  }

  private Plan offerModel() {
    Plan plan = formula.read(solver::value);
    task.offer(plan);
    return plan;
  }
}
