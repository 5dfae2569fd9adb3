package shunt.sat;

/**
 * Lets a caller that knows the formula's structure make decisions. The solver decides the variables
 * of recent conflicts first and asks the hook when none is left. The hook may read {@link
 * SatSolver#isTrue} and {@link SatSolver#phase}, and may change the formula only in {@link
 * #extend}.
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

  /** The answer that makes the solver call {@link #extend} and then search on. */
  int EXTEND = Integer.MAX_VALUE;

  /**
   * Returns an unassigned literal to make true, {@link #DEFER}, {@link #ACCEPT} or {@link #EXTEND}.
   *
   * @param restarted whether assignments that the last call saw may have been undone
   */
  int decide(boolean restarted);

  /** Returns whether a variable of a recent conflict is still worth a decision by the solver. */
  default boolean isRelevant(int variable) {
    return true;
  }

  /** Adds variables and constraints after the answer {@link #EXTEND}. It must not solve. */
  default void extend() {}
}
