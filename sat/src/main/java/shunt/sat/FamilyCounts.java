package shunt.sat;

/**
 * The part that one family of constraints has played in a solver's work.
 *
 * @param family the name given to {@link ClauseSink#family}, {@link #LEARNT} or {@link #UNNAMED}
 * @param constraints the clauses and at-most-one constraints added, or the clauses learnt
 * @param propagations the assignments that they implied; a clause that was a unit when it was added
 *     or learnt implies none
 * @param conflicts the times that one of them was found violated
 * @param analysisUses the times that conflict analysis started from one or resolved with one
 */
public record FamilyCounts(
    String family, long constraints, long propagations, long conflicts, long analysisUses) {
  /** The family of the clauses that the solver learnt. */
  public static final String LEARNT = "learnt";

  /** The family of constraints added before any was named. */
  public static final String UNNAMED = "other";
}
