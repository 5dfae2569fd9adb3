package shunt.mapf;

import shunt.mapf.model.Instance;
import shunt.mapf.strategy.Prover;
import shunt.mapf.strategy.grow.GrowingProver;

/** Turns options into the strategy that they name. */
final class Provers {
  private Provers() {}

  /**
   * Returns a prover, which may serve several components at once.
   *
   * @throws IllegalArgumentException if the options cannot be honoured on this instance
   */
  @SuppressWarnings("UnusedVariable")
  static Prover of(SolveOptions options, Instance instance) {
    return switch (options.strategy()) {
      case GROW -> new GrowingProver(options.algorithm(), options.seed());
      case TWO_PHASE -> throw new IllegalArgumentException("two-phase is not available");
    };
  }
}
