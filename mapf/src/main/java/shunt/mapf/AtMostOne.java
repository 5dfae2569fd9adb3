package shunt.mapf;

/** How a constraint that allows at most one of n literals is given to the solver. */
public enum AtMostOne {
  /** As one constraint that the engine propagates itself, with no clause or extra variable. */
  NATIVE,
  /** A binary clause for each pair. */
  PAIRWISE,
  /** A chain of n - 1 variables that say "one so far": about 3n binary clauses. */
  SEQUENTIAL,
  /** The true literal's number in log n bits: n log n binary clauses. The paper's choice. */
  BITWISE,
  /** A chain as in {@link #SEQUENTIAL} that also defines each literal: about 4n clauses. */
  LADDER,
  /** A totalizer that counts to two. */
  TOTALIZER,
  /** A sorting network cut to two outputs. */
  NETWORK
}
