package shunt.maxsat;

/**
 * Follows a search, and may extend its problem on the way. Methods run on the solving thread. All
 * but {@link #onLowerBound} and {@link #onUpperBound} may add constraints and soft literals, as
 * long as these never make the optimum cheaper.
 */
public interface SearchListener {
  /** Hears that no model costs less than {@code bound}. */
  default void onLowerBound(long bound) {}

  /** Hears that an accepted model, the best so far, costs {@code cost}. */
  default void onUpperBound(long cost) {}

  /** Hears, once, that a soft literal was in a core and is no longer simply assumed. */
  default void onRelaxed(int softLiteral) {}

  /**
   * Judges the model that the SAT solver holds. To reject it, extend the problem and return false.
   * An accepted model must leave the problem as it is.
   */
  default boolean acceptModel() {
    return true;
  }
}
