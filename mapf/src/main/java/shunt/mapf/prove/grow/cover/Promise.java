package shunt.mapf.prove.grow.cover;

/**
 * A quick guess at how good a level is to split on. To stay below it closes members of short, dear
 * cores, and to reach it forces delay that was seldom taken; a good level does much of both.
 */
final class Promise {
  /** Lets a core with no price, and a level never or always reached, count for something. */
  private static final double LEAST_PRICE = 0.05;

  private static final double LEAST_POPULARITY = 0.005;
  private static final double LEAST_FORCED = 0.001;

  private Promise() {}

  /** Returns the guess by level of a shrunk region: 0 for the lows, and above 0 for all others. */
  static double[] of(Region region) {
    double[] promises = demands(region);
    for (int agent = 0; agent < region.agentCount(); agent++) {
      double closed = 0;
      for (int level = region.high[agent]; level > region.low[agent]; level--) {
        closed += promises[level] * (region.popularity[level] + LEAST_POPULARITY);
        promises[level] = closed;
      }
      double forced = LEAST_FORCED;
      for (int level = region.low[agent] + 1; level <= region.high[agent]; level++) {
        forced +=
            (1.0 - region.popularity[level]) * (region.delays[level] - region.delays[level - 1]);
        promises[level] *= forced;
      }
    }
    return promises;
  }

  private static double[] demands(Region region) {
    double[] demands = new double[region.delays.length];
    for (int core = 0; core < region.coreCount(); core++) {
      int start = region.starts[core];
      int end = region.starts[core + 1];
      double price = (double) region.prices[core] / Relaxation.UNIT + LEAST_PRICE;
      for (int i = start; i < end; i++) {
        demands[region.members[i]] += price / (end - start - 1);
      }
    }
    return demands;
  }
}
