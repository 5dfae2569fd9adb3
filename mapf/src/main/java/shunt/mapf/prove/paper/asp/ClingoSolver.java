package shunt.mapf.prove.paper.asp;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.paper.horizon.HorizonSolver;

/** Answers with one run of clingo for each question. */
public final class ClingoSolver implements HorizonSolver {
  private final Path clingo;
  private final ConflictEncoding encoding;

  public ClingoSolver(Path clingo, ConflictEncoding encoding) {
    this.clingo = clingo;
    this.encoding = encoding;
  }

  @Override
  public boolean findPlan(Task task, int horizon) {
    AspProgram program = new AspProgram(task.problem(), horizon, encoding);
    return new ClingoCall(task, program, null).run(clingo).isPresent();
  }

  @Override
  public Optional<Plan> minimize(Task task, int horizon, LongConsumer delayBounds) {
    return cheapest(task, new AspProgram(task.problem(), horizon, encoding), delayBounds);
  }

  /** In a cheaper plan no agent has as much delay as all have in the known one. */
  @Override
  public Plan improve(Task task, int horizon, Plan known, LongConsumer delayBounds) {
    int delay = Math.toIntExact(known.sumOfCosts() - task.problem().shortestSum());
    AspProgram program = new AspProgram(task.problem(), horizon, encoding, delay - 1);
    return cheapest(task, program, bound -> delayBounds.accept(Math.min(bound, delay)))
        .filter(plan -> plan.sumOfCosts() < known.sumOfCosts())
        .orElse(known);
  }

  private Optional<Plan> cheapest(Task task, AspProgram program, LongConsumer delayBounds) {
    Optional<Plan> best = new ClingoCall(task, program, delayBounds).run(clingo);
    best.ifPresent(plan -> delayBounds.accept(plan.sumOfCosts() - task.problem().shortestSum()));
    return best;
  }
}
