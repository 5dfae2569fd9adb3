package shunt.sat.core;

import shunt.sat.store.Reasons;

/**
 * Constraints that propagate by rules of their own, in place of clauses. A conflict is one of the
 * {@link Reasons}. There is one implementation, so the JIT compiler inlines these calls.
 */
public interface NativeConstraints {

  /** Hears of a true literal, and returns a conflict or none. */
  int enqueue(int literal);

  boolean hasWork();

  /** Does some waiting work, and returns a conflict or none. */
  int propagateNext();

  /** After a conflict: the false literal that its reason implies. */
  int conflictLiteral();

  /** Follows a backtrack. */
  void rewind();
}
