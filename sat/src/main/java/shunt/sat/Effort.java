package shunt.sat;

/** What one run of a {@link Technique} may spend. */
final class Effort {
  private final Engine engine;
  private final Budget budget;
  private final long limit;

  Effort(Engine engine, Budget budget, long ticks) {
    this.engine = engine;
    this.budget = budget;
    limit = engine.statistics.ticks + ticks;
  }

  boolean remains() {
    return !engine.refuted && engine.statistics.ticks < limit && !budget.isSpent();
  }
}
