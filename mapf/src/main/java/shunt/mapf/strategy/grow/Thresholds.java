package shunt.mapf.strategy.grow;

import shunt.mapf.encoder.grow.Rectangles;

/**
 * The sizes from which the prover's heavier means pay. Tests lower them, to reach those means on
 * instances that exhaustive search can check.
 *
 * @param leastRectangle the steps of the shortest crossing that is cut
 * @param conflictsAlone the conflicts before a second thread joins the proof
 */
record Thresholds(int leastRectangle, long conflictsAlone) {
  static final Thresholds DEFAULT = new Thresholds(Rectangles.LEAST_STEPS, 1000);
}
