package shunt.mapf.prove.grow;

import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Task;
import shunt.mapf.prove.Prover;
import shunt.mapf.prove.grow.formula.Thresholds;
import shunt.maxsat.Algorithm;

/** The default strategy: a formula that grows only where agents collide, and no horizon. */
public final class GrowingProver implements Prover {
  /** Each search of a component holds a formula of its own. */
  private static final int MOST_SEARCHES = 4;

  private final @Nullable Algorithm algorithm;
  private final long seed;
  private final Thresholds thresholds;

  GrowingProver(@Nullable Algorithm algorithm, long seed, Thresholds thresholds) {
    this.algorithm = algorithm;
    this.seed = seed;
    this.thresholds = thresholds;
  }

  /** Returns a prover that finds cores in small groups of agents. */
  public static GrowingProver standard(long seed) {
    return new GrowingProver(null, seed, Thresholds.DEFAULT);
  }

  /** Returns a prover that asks a MaxSAT algorithm about all colliding agents at once. */
  public static GrowingProver keepingTo(Algorithm algorithm, long seed) {
    return new GrowingProver(algorithm, seed, Thresholds.DEFAULT);
  }

  @Override
  public void minimizeMakespan(Task task) {
    new MakespanSearch(task, seed, thresholds).run();
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    if (algorithm != null) {
      new DelaySearch(task, algorithm, seed, thresholds).run();
      return;
    }
    for (int i = 1; i < Math.min(task.threads(), MOST_SEARCHES); i++) {
      long own = seed + i;
      task.startBeside(other -> new CoreSearch(other, own, thresholds).run());
    }
    new CoreSearch(task, seed, thresholds).run();
  }
}
