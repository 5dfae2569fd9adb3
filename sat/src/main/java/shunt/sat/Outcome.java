package shunt.sat;

/** The answer to one call of {@link SatSolver#solve}. */
public enum Outcome {
  /** The constraints and the assumptions have a model. */
  SATISFIABLE,
  /** They have none. */
  UNSATISFIABLE,
  /** A budget ran out, or the solver was stopped. */
  UNKNOWN
}
