package shunt.mapf;

import java.util.ArrayList;
import java.util.List;
import shunt.mapf.encoder.complete.Variant;
import shunt.mapf.model.Instance;
import shunt.mapf.run.Instruments;
import shunt.mapf.run.Job;
import shunt.mapf.strategy.InstrumentedProver;
import shunt.mapf.strategy.Prover;
import shunt.mapf.strategy.asp.Clingo;
import shunt.mapf.strategy.asp.ClingoSolver;
import shunt.mapf.strategy.grow.GrowingProver;
import shunt.mapf.strategy.horizon.EngineSolver;
import shunt.mapf.strategy.horizon.StepwiseProver;
import shunt.mapf.strategy.horizon.TwoPhaseProver;

/** Turns options into the strategy that they name. */
final class Provers {
  /** Each rival holds a formula of its own, so memory limits their number. */
  private static final int MOST_RIVALS = 3;

  private static final double RIVAL_SHARE = 0.25;

  private Provers() {}

  /**
   * Returns a prover, which may serve several components at once.
   *
   * @throws IllegalArgumentException if the options cannot be honoured on this instance
   */
  static Prover of(SolveOptions options, Instance instance) {
    Variant.of(options).requireFits(instance.graph());
    return instrumented(named(options), options);
  }

  /**
   * Returns jobs for threads that would otherwise idle: the growing strategy again, from other
   * seeds. The time to a proof depends much on which cores come first, and the first to finish
   * wins.
   */
  static List<Job> rivals(SolveOptions options) {
    int count =
        options.strategy() == Strategy.GROW ? Math.min(options.threads() - 1, MOST_RIVALS) : 0;
    List<Job> rivals = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      Prover rival =
          instrumented(new GrowingProver(options.algorithm(), options.seed() + i), options);
      rivals.add(
          task -> {
            task.setShare(RIVAL_SHARE);
            rival.run(task);
          });
    }
    return rivals;
  }

  private static Prover instrumented(Prover prover, SolveOptions options) {
    return options.attribution() || options.watchBinaries()
        ? new InstrumentedProver(
            prover, new Instruments(options.attribution(), options.watchBinaries()))
        : prover;
  }

  private static Prover named(SolveOptions options) {
    return switch (options.strategy()) {
      case GROW -> new GrowingProver(options.algorithm(), options.seed());
      case TWO_PHASE -> new TwoPhaseProver(new EngineSolver(options));
      case STEPWISE -> new StepwiseProver(new EngineSolver(options));
      case ASP ->
          new TwoPhaseProver(
              new ClingoSolver(Clingo.find(options.clingo()), options.conflictEncoding()));
    };
  }
}
