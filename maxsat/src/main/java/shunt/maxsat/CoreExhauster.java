package shunt.maxsat;

import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/** Core exhaustion: raises a new totalizer's bound for as long as it fails by itself. */
final class CoreExhauster {
  private final SearchState state;
  private final SatSolver sat;
  private final Oll oll;
  private final SideEffort effort;

  CoreExhauster(SearchState state, Oll oll) {
    this.state = state;
    this.oll = oll;
    sat = state.sat;
    effort = new SideEffort(state, 0.1);
  }

  /** Brings the delayed totalizers into the objective, each at the least bound not refuted. */
  void chargeDelayed() {
    do {
      int oldVariables = sat.variableCount();
      oll.chargeDelayed();
      for (int literal : oll.terms.keySet().toIntArray()) {
        if (Math.abs(literal) > oldVariables
            && effort.affordsCall()
            && effort.solve(literal) == Outcome.UNSATISFIABLE) {
          oll.relax(sat.core());
        }
      }
    } while (oll.hasDelayed() && state.isOpen());
  }
}
