package shunt.maxsat;

import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/** Core exhaustion: raises a new totalizer's bound for as long as it fails by itself. */
final class CoreExhauster {
  private static final int CONFLICTS_PER_TRY = 1000;

  private final SearchState state;
  private final SatSolver sat;
  private final Oll oll;
  private final SideEffort effort;

  CoreExhauster(SearchState state, Oll oll) {
    this.state = state;
    this.oll = oll;
    sat = state.sat;
    effort = new SideEffort(sat, 0.1);
  }

  /** Brings the delayed totalizers into the objective, each at the least bound not refuted. */
  void chargeDelayed() {
    do {
      int oldVariables = sat.variableCount();
      oll.chargeDelayed();
      for (int literal : oll.terms.keySet().toIntArray()) {
        if (Math.abs(literal) > oldVariables && state.isOpen() && effort.begin()) {

          tryAlone(literal);
          effort.end();
        }
      }
    } while (oll.hasDelayed() && state.isOpen());
  }

  private void tryAlone(int literal) {
    Outcome outcome = sat.solveWithin(CONFLICTS_PER_TRY, literal);
    if (outcome == Outcome.UNSATISFIABLE) {
      oll.relax(sat.core());
    } else if (outcome == Outcome.SATISFIABLE) {
      state.judgeModel();
    } else if (sat.wasStopped()) {
      state.stop();
    }
  }
}
