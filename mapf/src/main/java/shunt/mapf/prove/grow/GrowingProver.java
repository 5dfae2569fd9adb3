package shunt.mapf.prove.grow;

import shunt.mapf.jobs.Task;
import shunt.mapf.prove.Prover;
import shunt.mapf.prove.cores.CorePool;
import shunt.maxsat.Algorithm;

/** The default strategy: one solver, one formula that only gains clauses, and no horizon. */
public final class GrowingProver implements Prover {
  /** Each search of a component holds a formula of its own. */
  private static final int MOST_SEARCHES = 4;

  private final Algorithm algorithm;
  private final long seed;
  private final Thresholds thresholds;

  GrowingProver(Algorithm algorithm, long seed, Thresholds thresholds) {
    this.algorithm = algorithm;
    this.seed = seed;
    this.thresholds = thresholds;
  }

  /** Returns a prover that begins with OLL, and goes on with hitting sets if the proof is hard. */
  public static GrowingProver standard(long seed) {
    return new GrowingProver(Algorithm.OLL, seed, Thresholds.DEFAULT);
  }

  /** Returns a prover that runs one MaxSAT algorithm to the end. */
  public static GrowingProver keepingTo(Algorithm algorithm, long seed) {
    return new GrowingProver(algorithm, seed, Thresholds.NO_HITTING_SETS);
  }

  @Override
  public void minimizeMakespan(Task task) {
    new MakespanSearch(task, newGrowth(task, seed)).run();
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    Growth growth = newGrowth(task, seed);
    if (new DelaySearch(task, growth, algorithm).run(thresholds.conflictsPerAgent())) {
      return;
    }
    CorePool pool = task.cores();
    for (int i = 1; i < Math.min(task.threads(), MOST_SEARCHES); i++) {
      long own = seed + i;
      task.startBeside(
          other -> new HittingSetSearch(other, newGrowth(other, own), pool, own).run());
    }
    new HittingSetSearch(task, growth, pool, seed).run();
  }

  private Growth newGrowth(Task task, long ownSeed) {
    return new Growth(task, ownSeed, thresholds.leastRectangle());
  }
}
