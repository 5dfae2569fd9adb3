package shunt.sat.search;

/** The caller's decision hook, as the {@link Decider} needs it. */
public interface Guide {
  /** Leaves the decision to the solver. */
  int DEFER = 0;

  /** Ends the search as satisfiable. */
  int ACCEPT = Integer.MIN_VALUE;

  /** Pauses the search for a call of {@link #extend}. */
  int EXTEND = Integer.MAX_VALUE;

  /** Returns one of the above, or a literal in the caller's numbering. */
  int decide(boolean restarted);

  boolean isRelevant(int variable);

  void extend();
}
