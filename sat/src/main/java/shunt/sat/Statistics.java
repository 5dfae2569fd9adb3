package shunt.sat;

/** A live view of what a solver has done over all its calls. */
public final class Statistics {
  long solves;
  long decisions;
  long propagations;
  long conflicts;
  long restarts;
  long clauses;
  long ticks;
  long inprocessingTicks;
  long failedLiterals;
  long subsumed;
  long eliminated;
  long cliques;

  Statistics() {}

  long searchTicks() {
    return ticks - inprocessingTicks;
  }

  /** Returns the number of calls to solve. */
  public long solves() {
    return solves;
  }

  /** Returns the number of decisions, assumptions left out. */
  public long decisions() {
    return decisions;
  }

  /** Returns the number of assignments whose consequences were propagated. */
  public long propagations() {
    return propagations;
  }

  /** Returns the number of conflicts. */
  public long conflicts() {
    return conflicts;
  }

  /** Returns the number of restarts. */
  public long restarts() {
    return restarts;
  }

  /** Returns the number of clauses that the caller added. */
  public long clauses() {
    return clauses;
  }

  /** Returns a repeatable measure of effort that grows roughly with time: memory visits. */
  public long ticks() {
    return ticks;
  }
}
