package shunt.mapf.prove.grow;

import shunt.mapf.prove.grow.formula.Rectangles;

/**
 * The sizes from which the prover's heavier means pay. Tests lower them, to reach those means on
 * instances that exhaustive search can check.
 *
 * @param leastRectangle the steps of the shortest crossing that is cut
 * @param conflictsPerAgent the conflicts before the hitting sets take over; many agents are mostly
 *     many easy cores, at which OLL is faster
 */
record Thresholds(int leastRectangle, int conflictsPerAgent) {
  static final Thresholds DEFAULT = new Thresholds(Rectangles.LEAST_STEPS, 100);
  static final Thresholds NO_HITTING_SETS =
      new Thresholds(Rectangles.LEAST_STEPS, Integer.MAX_VALUE);
}
