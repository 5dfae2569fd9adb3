package shunt.mapf.strategy.grow;

import shunt.mapf.run.Task;
import shunt.mapf.strategy.Prover;
import shunt.maxsat.Algorithm;

/** The default strategy: one solver, one formula that only gains clauses, and no horizon. */
public final class GrowingProver implements Prover {
  private final Algorithm algorithm;
  private final long seed;

  public GrowingProver(Algorithm algorithm, long seed) {
    this.algorithm = algorithm;
    this.seed = seed;
  }

  @Override
  public void minimizeMakespan(Task task) {
    new MakespanSearch(task, seed).run();
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    new DelaySearch(task, algorithm, seed).run();
  }
}
