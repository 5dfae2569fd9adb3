package shunt.sat.search;

/** How one call of the {@link Search} ended. */
public enum Answer {
  SATISFIABLE,
  UNSATISFIABLE,
  UNKNOWN
}
