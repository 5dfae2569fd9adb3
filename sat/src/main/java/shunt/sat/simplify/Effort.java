package shunt.sat.simplify;

import shunt.sat.core.Assigner;
import shunt.sat.core.Budget;
import shunt.sat.store.Counters;

/** What one run of a {@link Technique} may spend. */
final class Effort {
  private final Assigner assigner;
  private final Counters counters;
  private final Budget budget;
  private final long limit;

  Effort(Assigner assigner, Counters counters, Budget budget, long ticks) {
    this.assigner = assigner;
    this.counters = counters;
    this.budget = budget;
    limit = counters.ticks + ticks;
  }

  boolean remains() {
    return !assigner.isRefuted() && counters.ticks < limit && !budget.isSpent();
  }
}
