package shunt.sat;

import shunt.sat.store.Counters;

/** A live view of what a solver has done over all its calls. */
public final class Statistics {
  private final Counters counters;

  Statistics(Counters counters) {
    this.counters = counters;
  }

  /** Returns the number of calls to solve. */
  public long solves() {
    return counters.solves;
  }

  /** Returns the number of decisions, assumptions left out. */
  public long decisions() {
    return counters.decisions;
  }

  /** Returns the number of assignments whose consequences were propagated. */
  public long propagations() {
    return counters.propagations;
  }

  /** Returns the number of conflicts. */
  public long conflicts() {
    return counters.conflicts;
  }

  /** Returns the number of restarts. */
  public long restarts() {
    return counters.restarts;
  }

  /** Returns the number of clauses that the caller added. */
  public long clauses() {
    return counters.clauses;
  }

  /** Returns a repeatable measure of effort that grows roughly with time: memory visits. */
  public long ticks() {
    return counters.ticks;
  }
}
