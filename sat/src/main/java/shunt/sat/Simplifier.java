package shunt.sat;

/** Runs subsumption and variable elimination, which share the cost of {@link Occurrences}. */
final class Simplifier implements Technique {
  private static final int MOST_GROWTH = 16;

  private final Engine engine;
  private long lastCost;

  /** How many more clauses an elimination may add than it removes. */
  private int growth;

  Simplifier(Engine engine) {
    this.engine = engine;
  }

  @Override
  public long leastEffort() {
    return Math.max(engine.tuning.ticksPerClause * engine.statistics.clauses, 2 * lastCost);
  }

  @Override
  public void run(Effort effort) {
    long before = engine.statistics.ticks;
    Occurrences occurrences = new Occurrences(engine);
    try {
      if (engine.tuning.subsumption) {
        new Subsumer(engine, occurrences).run(effort);
      }
      if (engine.tuning.elimination && effort.remains()) {
        new Eliminator(engine, occurrences, growth).run(effort);
        if (effort.remains()) {
          growth = Math.min(MOST_GROWTH, Math.max(2, 2 * growth));
        }
      }
    } finally {
      occurrences.close();
    }
    lastCost = engine.statistics.ticks - before;
  }
}
