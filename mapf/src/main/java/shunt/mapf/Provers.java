package shunt.mapf;

import shunt.mapf.jobs.Instruments;
import shunt.mapf.model.Instance;
import shunt.mapf.prove.InstrumentedProver;
import shunt.mapf.prove.Prover;
import shunt.mapf.prove.grow.GrowingProver;
import shunt.mapf.prove.paper.asp.Clingo;
import shunt.mapf.prove.paper.asp.ClingoSolver;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.mapf.prove.paper.horizon.EngineSolver;
import shunt.mapf.prove.paper.horizon.StepwiseProver;
import shunt.mapf.prove.paper.horizon.TwoPhaseProver;

/** Turns options into the strategy that they name. */
final class Provers {
  private Provers() {}

  /**
   * Returns a prover, which may serve several components at once.
   *
   * @throws IllegalArgumentException if the options cannot be honoured on this instance
   */
  static Prover of(SolveOptions options, Instance instance) {
    Variant.of(options).requireFits(instance.graph());
    Instruments instruments = new Instruments(options.attribution(), options.watchBinaries());
    return options.attribution() || options.watchBinaries()
        ? new InstrumentedProver(named(options), instruments)
        : named(options);
  }

  private static Prover named(SolveOptions options) {
    return switch (options.strategy()) {
      case GROW ->
          options.namesAlgorithm()
              ? GrowingProver.keepingTo(options.algorithm(), options.seed())
              : GrowingProver.standard(options.seed());
      case TWO_PHASE -> new TwoPhaseProver(new EngineSolver(options));
      case STEPWISE -> new StepwiseProver(new EngineSolver(options));
      case ASP ->
          new TwoPhaseProver(
              new ClingoSolver(Clingo.find(options.clingo()), options.conflictEncoding()));
    };
  }
}
