package shunt.mapf.prove.grow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.grow.formula.Diagram;
import shunt.mapf.prove.grow.formula.GrowingFormula;
import shunt.sat.SatSolver;

/** A solver with the growing formula in it, and the two ways in which that formula gains. */
final class Growth {
  /** Entering in batches keeps the formula from taking in thousands of agents before one core. */
  private static final int MOST_ENTERING = 16;

  final SatSolver solver = new SatSolver();
  final GrowingFormula formula;

  private final Task task;
  private final Traffic traffic;
  private final PathRepair repair;
  private int variablesCounted;

  Growth(Task task, long seed, int leastRectangle) {
    this.task = task;
    task.supervise(solver);
    formula = new GrowingFormula(task.problem(), solver, task::spend);
    traffic = new Traffic(task.problem(), seed, task::spend);
    repair = new PathRepair(task, solver, formula, traffic, leastRectangle);
    solver.setDecisionHook(repair);
  }

  List<Diagram> diagrams() {
    return formula.diagrams();
  }

  /** Returns the agent of a literal that {@link Diagram#limit} gave. */
  Diagram limitedBy(int literal) {
    return Objects.requireNonNull(formula.owner(-literal));
  }

  /** Makes the search try these paths first, as far as the agents have grown. */
  void prefer(Plan plan) {
    for (Diagram diagram : diagrams()) {
      if (plan.cost(diagram.agent()) <= diagram.latestArrival()) {
        repair.prefer(diagram, plan.path(diagram.agent()));
      }
    }
  }

  void grow(Diagram diagram) {
    formula.grow(diagram);
    countVariables();
  }

  /**
   * Completes the solver's model, in which every limit holds, to a plan and offers that. If some
   * outsiders cannot be routed within their allowance, brings them in and returns them instead.
   */
  List<Diagram> completeOrEnter(IntUnaryOperator allowance) {
    List<Diagram> entered = new ArrayList<>();
    for (int agent : traffic.update(repair, allowance, MOST_ENTERING).toIntArray()) {
      entered.add(formula.enter(agent));
    }
    countVariables();
    task.count("agentsEntered", entered.size());
    if (entered.isEmpty()) {
      task.offer(traffic.plan());
    }
    return entered;
  }

  private void countVariables() {
    task.count("variables", solver.variableCount() - variablesCounted);
    variablesCounted = solver.variableCount();
  }
}
