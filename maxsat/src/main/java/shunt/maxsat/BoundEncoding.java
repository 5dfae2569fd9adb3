package shunt.maxsat;

/** The ways to write "at most k of these n literals are true" as clauses. */
public enum BoundEncoding {
  /** Unary sums in a tree: about n k clauses, and unit propagation finds every consequence. */
  TOTALIZER,
  /** Sums as quotient and remainder: about n sqrt(k) clauses, with weaker propagation. */
  MODULO_TOTALIZER,
  /** A sorting network cut to its first outputs: about n log^2(k) clauses, and more variables. */
  NETWORK
}
