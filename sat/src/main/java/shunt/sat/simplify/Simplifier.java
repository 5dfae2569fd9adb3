package shunt.sat.simplify;

import java.util.function.Supplier;
import shunt.sat.store.Counters;

/** Runs subsumption and variable elimination, which share the cost of {@link Occurrences}. */
public final class Simplifier implements Technique {
  private static final int MOST_GROWTH = 16;

  private final Supplier<Occurrences> formula;
  private final EliminatedVariables eliminated;
  private final Counters counters;
  private final Tuning tuning;
  private long lastCost;

  /** How many more clauses an elimination may add than it removes. */
  private int growth;

  public Simplifier(
      Supplier<Occurrences> formula,
      EliminatedVariables eliminated,
      Counters counters,
      Tuning tuning) {
    this.formula = formula;
    this.eliminated = eliminated;
    this.counters = counters;
    this.tuning = tuning;
  }

  @Override
  public long leastEffort() {
    return Math.max(tuning.ticksPerClause * counters.clauses, 2 * lastCost);
  }

  @Override
  public void run(Effort effort) {
    long before = counters.ticks;
    Occurrences occurrences = formula.get();
    try {
      if (tuning.subsumption) {
        new Subsumer(occurrences, counters).run(effort);
      }
      if (tuning.elimination && effort.remains()) {
        new Eliminator(occurrences, eliminated, counters, growth).run(effort);
        if (effort.remains()) {
          growth = Math.min(MOST_GROWTH, Math.max(2, 2 * growth));
        }
      }
    } finally {
      occurrences.close();
    }
    lastCost = counters.ticks - before;
  }
}
