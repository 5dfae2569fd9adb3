package shunt.sat.simplify;

/** The limits of simplification. Tests lower them, to fire on small formulas. */
public final class Tuning {
  /** Conflicts before the first round of inprocessing. */
  public long firstRoundConflicts = 1000;

  /** Conflicts before the second; the gaps then grow. */
  public long roundConflicts = 1000;

  // Each technique's ticks, as a share of those of the search.
  public double probing = 0.05;
  public double simplification = 0.2;
  public double cliques = 0.02;

  /** Ticks that each technique may spend before the search has earned it any. */
  public long advance = 0;

  /** The credit, for each clause, from which simplifying is worth its fixed cost. */
  public long ticksPerClause = 10;

  public boolean subsumption = true;
  public boolean elimination = true;
  public int smallestClique = 5;
}
