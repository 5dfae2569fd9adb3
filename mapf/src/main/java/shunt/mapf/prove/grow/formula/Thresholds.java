package shunt.mapf.prove.grow.formula;

/**
 * When the formula's heavier means pay. Tests change this, to reach those means on instances that
 * exhaustive search can check.
 *
 * @param leastRectangle the steps of the shortest crossing that is cut; clause learning deals with
 *     shorter ones as fast
 * @param pairShare the work spent on searching pairs while that refutes nothing, as a share of the
 *     work on their conflicts
 */
public record Thresholds(int leastRectangle, double pairShare) {
  public static final Thresholds DEFAULT = new Thresholds(8, 5 / 100.0);
}
