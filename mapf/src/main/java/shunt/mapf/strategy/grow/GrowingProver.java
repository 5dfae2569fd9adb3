package shunt.mapf.strategy.grow;

import shunt.mapf.run.Task;
import shunt.mapf.strategy.Prover;
import shunt.maxsat.Algorithm;

/** The default strategy: one solver, one formula that only gains clauses, and no horizon. */
public final class GrowingProver implements Prover {
  private final Algorithm algorithm;
  private final long seed;
  private final Thresholds thresholds;

  public GrowingProver(Algorithm algorithm, long seed) {
    this(algorithm, seed, Thresholds.DEFAULT);
  }

  GrowingProver(Algorithm algorithm, long seed, Thresholds thresholds) {
    this.algorithm = algorithm;
    this.seed = seed;
    this.thresholds = thresholds;
  }

  @Override
  public void minimizeMakespan(Task task) {
    new MakespanSearch(task, new Growth(task, seed, thresholds)).run();
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    new DelaySearch(task, new Growth(task, seed, thresholds), algorithm).run();
  }
}
