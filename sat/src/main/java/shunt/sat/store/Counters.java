package shunt.sat.store;

/** What a solver has done over all its calls. A tick is roughly one visit to memory. */
public final class Counters {
  public long solves;
  public long decisions;
  public long propagations;
  public long conflicts;
  public long restarts;
  public long clauses;
  public long ticks;
  public long inprocessingTicks;
  public long failedLiterals;
  public long subsumed;
  public long eliminated;
  public long cliques;

  public long searchTicks() {
    return ticks - inprocessingTicks;
  }
}
