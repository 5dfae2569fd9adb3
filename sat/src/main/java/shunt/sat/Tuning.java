package shunt.sat;

/** The limits of the search without a hook. Tests lower them, to fire on small formulas. */
final class Tuning {
  /** Conflicts in the first focused phase, whose ticks measure all later phases. */
  long firstModeConflicts = 1000;

  /** Conflicts per unit of the reluctant doubling sequence of stable mode. */
  long stableRestartUnit = 1024;

  long rephaseConflicts = 1000;

  /** Conflicts before the first round of inprocessing. */
  long firstRoundConflicts = 1000;

  /** Conflicts before the second; the gaps then grow. */
  long roundConflicts = 1000;

  // Each technique's ticks, as a share of those of the search.
  double probing = 0.05;
  double simplification = 0.2;
  double cliques = 0.02;

  /** Ticks that each technique may spend before the search has earned it any. */
  long advance = 0;

  /** The credit, for each clause, from which simplifying is worth its fixed cost. */
  long ticksPerClause = 10;

  boolean subsumption = true;
  boolean elimination = true;
  int smallestClique = 5;
}
