package shunt.mapf.strategy.grow;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import shunt.mapf.encoder.grow.Diagram;
import shunt.mapf.encoder.grow.GrowingFormula;
import shunt.mapf.run.Task;
import shunt.sat.SatSolver;

/** A solver with the growing formula in it, and the two ways in which that formula gains. */
final class Growth {
  /** Entering in batches keeps the formula from taking in thousands of agents before one core. */
  private static final int MOST_ENTERING = 16;

  final SatSolver solver = new SatSolver();

  private final Task task;
  private final GrowingFormula formula;
  private final Traffic traffic;
  private final PathWalker walker;
  private final Int2ObjectMap<Diagram> byLimit = new Int2ObjectOpenHashMap<>();
  private int variablesCounted;

  Growth(Task task, long seed) {
    this.task = task;
    task.supervise(solver);
    formula = new GrowingFormula(task.problem(), solver, task::spend);
    traffic = new Traffic(task.problem(), seed, task::spend);
    walker = new PathWalker(task.problem(), solver, formula.diagrams(), traffic);
    solver.setDecisionHook(walker);
  }

  List<Diagram> diagrams() {
    return formula.diagrams();
  }

  /** Returns the literal "the agent is no later than it has grown". */
  static int limit(Diagram diagram) {
    return -diagram.late(diagram.slack());
  }

  /** Returns the agent of a literal that {@link #limit} gave. */
  Diagram limitedBy(int literal) {
    return Objects.requireNonNull(byLimit.get(literal));
  }

  void grow(Diagram diagram) {
    formula.grow(diagram);
    register(diagram);
  }

  /**
   * Completes the solver's model, in which every limit holds, to a plan and offers that. If some
   * outsiders cannot be routed within their allowance, brings them in and returns them instead.
   */
  List<Diagram> completeOrEnter(Traffic.Allowance allowance) {
    List<Diagram> entered = new ArrayList<>();
    for (int agent : traffic.update(walker, allowance, MOST_ENTERING).toIntArray()) {
      Diagram diagram = formula.enter(agent);
      register(diagram);
      entered.add(diagram);
    }
    task.count("agentsEntered", entered.size());
    if (entered.isEmpty()) {
      task.offer(traffic.plan());
    }
    return entered;
  }

  private void register(Diagram diagram) {
    byLimit.put(limit(diagram), diagram);
    task.count("variables", solver.variableCount() - variablesCounted);
    variablesCounted = solver.variableCount();
  }
}
