package shunt.mapf.prove.grow.cover.judged;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * A Lagrangian bound on a region's total delay. Each core pays its price to every agent that meets
 * it, and each agent takes the delay that then costs it least. The prices plus those costs are a
 * bound for any prices of at least zero, and are summed in integers, so rounding cannot make it
 * wrong. Subgradient ascent only decides how good it is.
 */
final class Relaxation {
  /** A delay of one, in the units of prices and costs. */
  static final int UNIT = 1 << 12;

  private static final int HIGHEST_PRICE = 1 << 30;
  private static final int ROUNDS = 15;
  private static final int ROUNDS_AFTER_NARROWING = 5;
  private static final int MOST_ROUNDS = 300;
  private static final float MOMENTUM = 0.6f;

  final Steps steps;

  private final LongConsumer work;

  /** For each agent: its least cost, which is never above zero. */
  private final long[] cheapest;

  /** For each step: what it costs its agent to go there from its low. */
  private long[] costs = {};

  private int[] taken = {};
  private int[] timesTaken = {};
  private int evaluations;
  private float[] direction = {};
  private int[] bestPrices = {};

  Relaxation(int agentCount, LongConsumer work) {
    this.work = work;
    steps = new Steps(agentCount);
    cheapest = new long[agentCount];
  }

  /**
   * Narrows a region's ranges, keeping every answer whose total is at most {@code most}. Returns
   * false if it shows that there is none.
   */
  boolean narrow(Region region, long most) {
    for (boolean first = true; region.propagate(); first = false) {
      work.accept(region.low.length / 8 + 8L * region.size + 20);
      long spare = (most - Region.total(region.low)) * UNIT;
      if (spare < 0 || region.size == 0) {
        return spare >= 0;
      }
      if (first) {
        prepare(region);
      }
      steps.listMembers(region);
      long bound = ascend(region, spare, first ? ROUNDS : ROUNDS_AFTER_NARROWING);
      if (bound > spare) {
        return false;
      }
      if (!dropDearDelays(region, spare - bound)) {
        return true;
      }
    }
    return false;
  }

  /** Returns an agent's term in the bound of the region last narrowed. */
  long costOf(int agent) {
    return cheapest[agent];
  }

  /** Returns how often a step was taken in that region, from 0 to 1. */
  double popularity(int step) {
    return (double) timesTaken[step] / evaluations;
  }

  private void prepare(Region region) {
    steps.number(region);
    if (costs.length < steps.count) {
      costs = new long[2 * steps.count];
      taken = new int[costs.length];
      timesTaken = new int[costs.length];
    }
    if (direction.length < region.size) {
      direction = new float[2 * region.size];
      bestPrices = new int[direction.length];
    }
    Arrays.fill(timesTaken, 0, steps.count, 0);
    evaluations = 0;
  }

  /**
   * Improves the prices for as long as a batch of rounds closes a tenth of the way to {@code
   * spare}, and returns their bound above the lows. Unless that refutes, the costs are left at
   * these prices.
   */
  private long ascend(Region region, long spare, int batch) {
    Arrays.fill(direction, 0, region.size, 0);
    System.arraycopy(region.prices, 0, bestPrices, 0, region.size);
    long bound = evaluate(region);
    long best = bound;
    long beforeBatch = best;
    for (int round = 1; round <= MOST_ROUNDS && best <= spare; round++) {
      movePrices(region, best + UNIT - bound);
      bound = evaluate(region);
      if (bound > best) {
        best = bound;
        System.arraycopy(region.prices, 0, bestPrices, 0, region.size);
      }
      if (round % batch == 0) {
        if (10 * (best - beforeBatch) <= spare - best) {
          break;
        }
        beforeBatch = best;
      }
    }
    System.arraycopy(bestPrices, 0, region.prices, 0, region.size);
    return best > spare ? best : evaluate(region);
  }

  private long evaluate(Region region) {
    int[] members = steps.members.elements();
    int[] starts = steps.starts.elements();
    work.accept((steps.members.size() + 2L * steps.count) / 5);
    Arrays.fill(costs, 0, steps.count, 0);
    long bound = 0;
    for (int core = 0; core < region.size; core++) {
      int price = region.prices[core];
      if (price > 0) {
        bound += price;
        for (int i = starts[core]; i < starts[core + 1]; i++) {
          costs[members[i]] -= price;
        }
      }
    }
    for (int i = 0; i < steps.agents.size(); i++) {
      int agent = steps.agents.getInt(i);
      cheapest[agent] = takeCheapest(steps.first(region, agent), steps.last(region, agent));
      bound += cheapest[agent];
    }
    evaluations++;
    return bound;
  }

  /** Turns one agent's earnings by step into its costs, and returns the least. */
  private long takeCheapest(int first, int last) {
    int chosen = first;
    for (int step = first + 1; step <= last; step++) {
      costs[step] += costs[step - 1] + UNIT;
      if (costs[step] < costs[chosen]) {
        chosen = step;
      }
    }
    for (int step = first + 1; step <= last; step++) {
      taken[step] = step <= chosen ? 1 : 0;
      timesTaken[step] += taken[step];
    }
    return costs[chosen];
  }

  /** Raises the price of a core that nobody meets and lowers that of one met twice. */
  private void movePrices(Region region, long hopedGain) {
    int[] members = steps.members.elements();
    int[] starts = steps.starts.elements();
    int[] prices = region.prices;
    float squaredLength = 0;
    for (int core = 0; core < region.size; core++) {
      int shortfall = 1;
      for (int i = starts[core]; i < starts[core + 1]; i++) {
        shortfall -= taken[members[i]];
      }
      float heading = MOMENTUM * direction[core] + shortfall;
      direction[core] = prices[core] == 0 && heading < 0 ? 0 : heading;
      squaredLength += direction[core] * direction[core];
    }
    float stride = hopedGain / Math.max(1, squaredLength);
    for (int core = 0; core < region.size; core++) {
      long moved = prices[core] + (long) (stride * direction[core]);
      prices[core] = (int) Math.max(0, Math.min(moved, HIGHEST_PRICE));
    }
  }

  /** Drops the ends of each range that cost over {@code room} more than its best. True if any. */
  private boolean dropDearDelays(Region region, long room) {
    boolean dropped = false;
    for (int i = 0; i < steps.agents.size(); i++) {
      int agent = steps.agents.getInt(i);
      long affordable = cheapest[agent] + room;
      int first = steps.first(region, agent);
      int last = steps.last(region, agent);
      while (costs[first] > affordable) {
        region.low[agent] = steps.delay(agent, ++first);
        dropped = true;
      }
      while (costs[last] > affordable) {
        region.high[agent] = steps.delay(agent, --last);
        dropped = true;
      }
    }
    return dropped;
  }
}
