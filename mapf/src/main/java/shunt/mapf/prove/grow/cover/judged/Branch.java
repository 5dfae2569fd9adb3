package shunt.mapf.prove.grow.cover.judged;

/** A question that splits a region in two: does this agent keep within this delay? */
record Branch(int agent, int delay) {
  /** Lets a core with no price, and a step never taken, count for something. */
  private static final double LEAST_PRICE = 0.1;

  private static final double LEAST_POPULARITY = 0.05;

  /**
   * Chooses, in the region last narrowed, the question both of whose answers promise to raise the
   * bound: a yes closes members of short, dear cores, and a no forces steps that were seldom taken.
   */
  static Branch choose(Region region, Relaxation relaxation) {
    Steps steps = relaxation.steps;
    double[] demands = demands(region, steps);
    Branch best = new Branch(0, 0);
    double bestScore = -1;
    for (int i = 0; i < steps.agents.size(); i++) {
      int agent = steps.agents.getInt(i);
      int first = steps.first(region, agent);
      int last = steps.last(region, agent);
      double closed = 0;
      for (int step = first + 1; step <= last; step++) {
        closed += demands[step] * (relaxation.popularity(step) + LEAST_POPULARITY);
      }
      double forced = 1e-3;
      for (int step = first + 1; step <= last; step++) {
        forced += 1 - relaxation.popularity(step);
        if (demands[step] > 0 && closed * forced > bestScore) {
          bestScore = closed * forced;
          best = new Branch(agent, steps.delay(agent, step) - 1);
        }
        closed -= demands[step] * (relaxation.popularity(step) + LEAST_POPULARITY);
      }
    }
    return best;
  }

  private static double[] demands(Region region, Steps steps) {
    double[] demands = new double[steps.count];
    for (int core = 0; core < region.size; core++) {
      int start = steps.starts.getInt(core);
      int end = steps.starts.getInt(core + 1);
      double price = (double) region.prices[core] / Relaxation.UNIT + LEAST_PRICE;
      for (int i = start; i < end; i++) {
        demands[steps.members.getInt(i)] += price / (end - start - 1);
      }
    }
    return demands;
  }
}
