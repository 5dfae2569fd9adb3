package shunt.sat.extension;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Constraints that are never written as clauses. A theory hears each literal that becomes true,
 * draws conclusions through its {@link TheoryLink}, and gives its reasons only when a conflict is
 * traced back to one of them. The solver's decision hook must vouch for every model.
 */
public interface Theory {
  /** Hears of a true literal, in the order of assignment. Returns false after a conflict. */
  boolean hear(int literal);

  /** Returns whether {@link #propagate} has anything to do. It runs when the clauses do not. */
  boolean hasWork();

  /** Does some of the waiting work. Returns false after a conflict. */
  boolean propagate();

  /**
   * Adds true literals that together imply this one, which the theory implied. Each must have been
   * true before that.
   */
  void explain(int literal, IntArrayList causes);

  /** Forgets the waiting work, and all that was heard or concluded above this decision level. */
  void rewind(int level);
}
