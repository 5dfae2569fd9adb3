package shunt.sat.core;

import shunt.sat.store.Reasons;

/**
 * Hears of the engine's work after the fact, so that the hot loops themselves count nothing. A
 * constraint is named by the reason that it gives: one of the {@link Reasons}.
 */
public interface WorkObserver {
  WorkObserver NONE = new WorkObserver() {};

  /** Hears that the caller added a clause. */
  default void onClause() {}

  /** Hears that the caller added an at-most-one constraint. */
  default void onAtMostOne() {}

  /** Hears which family a rule of the theory belongs to. */
  default void onTheoryRule(int rule, String family) {}

  /** Hears how the caller's clause was stored: as the reason that its first literal would have. */
  default void onStored(int first, int reason) {}

  /** Hears the same of a learnt clause. */
  default void onLearnt(int first, int reason) {}

  /** Hears that the trail from position {@code from} is new, and of the conflict or none. */
  default void onPropagated(int from, int conflict) {}

  /** Hears that analysis resolved on the marked literals after this position of the trail. */
  default void onResolved(int implicationPoint) {}
}
