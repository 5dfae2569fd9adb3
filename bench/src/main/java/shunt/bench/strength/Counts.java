package shunt.bench.strength;

/** What one contender did on one instance, summed over the partial plans. */
final class Counts {
  /** The literals that really follow, and those of them that propagation found. */
  long implied;

  long found;

  /** The literals among both that follow from each agent's own moves alone. */
  long trivial;

  /** The walks that got stuck. */
  long deadEnds;

  /** By how many time steps propagation saw those coming, and by how many search did. */
  long stepsAhead;

  long stepsAheadBySearch;

  /** The wrong decisions that were tried, and the clauses learnt from those that failed at once. */
  long wrongDecisions;

  long clauses;
  long clauseLiterals;
  long clauseLevels;
}
