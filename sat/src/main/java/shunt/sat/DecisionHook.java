package shunt.sat;

/**
 * Lets a caller that knows the formula's structure make decisions. The solver decides the variables
 * of recent conflicts first and asks the hook when none is left. The hook may read {@link
 * SatSolver#isTrue} and {@link SatSolver#phase}, and must not change the formula.
 */
@FunctionalInterface
public interface DecisionHook {
  /** The answer that leaves the decision to the solver. */
  int DEFER = 0;

  /**
   * The answer that ends the search as satisfiable, with unassigned variables false. The solver
   * does not check this: the hook vouches that the partial assignment is good enough.
   */
  int ACCEPT = Integer.MIN_VALUE;

  /**
   * Returns an unassigned literal to make true, {@link #DEFER} or {@link #ACCEPT}.
   *
   * @param restarted whether assignments that the last call saw may have been undone
   */
  int decide(boolean restarted);

  /** Returns whether a variable of a recent conflict is still worth a decision by the solver. */
  default boolean isRelevant(int variable) {
    return true;
  }
}
