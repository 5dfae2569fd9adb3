package shunt.mapf.prove.prices;

import shunt.mapf.problem.Problem;

/**
 * How far a price moves for one agent too many. Too little, and the bound creeps; too much, and the
 * prices swing faster than routes are found. So it follows how well the known routes foretold the
 * last bound.
 */
final class Stiffness {
  private static final double FIRST_PER_ROUTE = 1.7;
  private static final double OF_CORES = 0.5;
  private static final double GROWTH = 0.4;
  private static final double CORE_GROWTH = 0.4;

  /**
   * The stiffness holds while a bound misses the expected one by this much for each step gained.
   */
  private static final double MISS_PER_GAIN = 3;

  private static final double LEAST_FACTOR = 0.5;
  private static final double MOST_FACTOR = 3;

  private final double least;
  private double base;
  private long last;

  /** A route meets more prices the longer it is, so each begins softer. */
  Stiffness(Problem problem) {
    base =
        FIRST_PER_ROUTE
            * problem.agentCount()
            / (problem.shortestSum() + 4.0 * problem.agentCount());
    least = base / 4;
    last = Market.SCALE * problem.shortestSum();
  }

  /** A price that is high already moves faster. */
  double ofSpot(double price) {
    return base + GROWTH * price;
  }

  double ofCore(double price) {
    return OF_CORES + CORE_GROWTH * price;
  }

  /** Hears a round's bound, and what it would have been had there been no routes but the known. */
  void adapt(long bound, long expected) {
    double gain = (double) Math.max(0, bound - last);
    double factor = Math.sqrt(MISS_PER_GAIN * gain / (double) (expected - bound + 1));
    base *= Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, factor));
    base = Math.max(least, Math.min(1, base));
    last = bound;
  }
}
