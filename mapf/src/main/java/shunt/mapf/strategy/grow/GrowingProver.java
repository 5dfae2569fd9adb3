package shunt.mapf.strategy.grow;

import shunt.mapf.encoder.grow.Rectangles;
import shunt.mapf.run.Task;
import shunt.mapf.strategy.Prover;
import shunt.maxsat.Algorithm;

/** The default strategy: one solver, one formula that only gains clauses, and no horizon. */
public final class GrowingProver implements Prover {
  private final Algorithm algorithm;
  private final long seed;
  private final int leastRectangle;

  public GrowingProver(Algorithm algorithm, long seed) {
    this(algorithm, seed, Rectangles.LEAST_STEPS);
  }

  /** Lets tests bring rectangle cuts down to instances that exhaustive search can check. */
  GrowingProver(Algorithm algorithm, long seed, int leastRectangle) {
    this.algorithm = algorithm;
    this.seed = seed;
    this.leastRectangle = leastRectangle;
  }

  @Override
  public void minimizeMakespan(Task task) {
    new MakespanSearch(task, new Growth(task, seed, leastRectangle)).run();
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    new DelaySearch(task, new Growth(task, seed, leastRectangle), algorithm).run();
  }
}
