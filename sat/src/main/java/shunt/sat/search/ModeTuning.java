package shunt.sat.search;

/** The limits of the search without a hook. Tests lower them, to fire on small formulas. */
public final class ModeTuning {
  /** Conflicts in the first focused phase, whose ticks measure all later phases. */
  public long firstModeConflicts = 1000;

  /** Conflicts per unit of the reluctant doubling sequence of stable mode. */
  public long stableRestartUnit = 1024;

  public long rephaseConflicts = 1000;
}
