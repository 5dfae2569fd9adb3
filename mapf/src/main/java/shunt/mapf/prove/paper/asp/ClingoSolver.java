package shunt.mapf.prove.paper.asp;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.paper.horizon.HorizonSolver;

/** Answers with one run of clingo for each question. It learns of no bound before the optimum. */
public final class ClingoSolver implements HorizonSolver {
  private final Path clingo;
  private final ConflictEncoding encoding;

  public ClingoSolver(Path clingo, ConflictEncoding encoding) {
    this.clingo = clingo;
    this.encoding = encoding;
  }

  @Override
  public boolean findPlan(Task task, int horizon) {
    return call(task, horizon, false).isPresent();
  }

  @Override
  public Optional<Plan> minimize(Task task, int horizon, LongConsumer delayBounds) {
    Optional<Plan> best = call(task, horizon, true);
    best.ifPresent(plan -> delayBounds.accept(plan.sumOfCosts() - task.problem().shortestSum()));
    return best;
  }

  /** A search by cores has no use for the known plan, which lies within the horizon anyway. */
  @Override
  public Plan improve(Task task, int horizon, Plan known, LongConsumer delayBounds) {
    return minimize(task, horizon, delayBounds).orElseThrow();
  }

  private Optional<Plan> call(Task task, int horizon, boolean optimize) {
    AspProgram program = new AspProgram(task.problem(), horizon, encoding);
    return new ClingoCall(task, program, optimize).run(clingo);
  }
}
