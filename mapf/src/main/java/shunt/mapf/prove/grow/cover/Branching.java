package shunt.mapf.prove.grow.cover;

/** Chooses the question that splits a region in two: does an agent reach this level? */
final class Branching {
  /** Lets a core with no price, and a level never reached, count for something. */
  private static final double LEAST_PRICE = 0.1;

  private static final double LEAST_POPULARITY = 0.05;

  private Branching() {}

  /**
   * Returns the level of a shrunk region for which both answers promise to raise the bound: a no
   * closes members of short, dear cores, and a yes forces delay that was seldom taken.
   */
  static int choose(Region region) {
    double[] demands = demands(region);
    int best = 0;
    double bestScore = -1;
    for (int agent = 0; agent < region.agentCount(); agent++) {
      double closed = 0;
      for (int level = region.low[agent] + 1; level <= region.high[agent]; level++) {
        demands[level] *= region.popularity[level] + LEAST_POPULARITY;
        closed += demands[level];
      }
      double forced = 1e-3;
      for (int level = region.low[agent] + 1; level <= region.high[agent]; level++) {
        forced +=
            (1.0 - region.popularity[level]) * (region.delays[level] - region.delays[level - 1]);
        if (closed * forced > bestScore) {
          bestScore = closed * forced;
          best = level;
        }
        closed -= demands[level];
      }
    }
    return best;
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
