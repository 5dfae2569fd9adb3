package shunt.mapf.prove.grow.cover;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * A Lagrangian bound on the total delay of a shrunk region. Each core pays its price to every agent
 * that meets it, and each agent takes the level that then costs it least. The prices plus those
 * costs are a bound for any prices of at least zero, and are summed in integers, so rounding cannot
 * make it wrong. The ascent only decides how good it is. Bounds here are above the total of lows.
 */
final class Relaxation {
  /** A delay of one, in the units of prices and costs. */
  static final int UNIT = 1 << 12;

  private static final int HIGHEST_PRICE = 1 << 30;
  private static final int MOST_BATCHES = 20;
  private static final float MOMENTUM = 0.8f;
  private static final int LEAST_AIM = UNIT / 32;

  /** The weight of the latest round in a level's popularity. */
  private static final float RECENCY = 0.05f;

  private final LongConsumer work;

  /** By level: what it costs its agent to go there from its low. */
  private final long[] costs;

  /** By level: 1 if its agent's cheapest level is at least this one. */
  private final int[] taken;

  private final float[] direction;
  private final int[] bestPrices;

  /** Serves this region and those made from it. */
  Relaxation(Region whole, LongConsumer work) {
    this.work = work;
    costs = new long[whole.delays.length];
    taken = new int[costs.length];
    direction = new float[whole.coreCount()];
    bestPrices = new int[direction.length];
  }

  /** Returns the whole steps of delay that a bound in units proves. */
  static long roundUp(long bound) {
    return -Math.floorDiv(-bound, UNIT);
  }

  /**
   * Improves the prices by subgradient steps that aim up to {@code margin} above the best bound so
   * far, for as long as a batch of rounds closes a tenth of the way to {@code enough}. Returns the
   * bound.
   */
  long ascend(Region region, long enough, long margin, int batch) {
    int cores = region.coreCount();
    Arrays.fill(direction, 0, cores, 0);
    System.arraycopy(region.prices, 0, bestPrices, 0, cores);
    long bound = evaluate(region);
    long best = bound;
    long beforeBatch = best;
    for (int round = 1; round <= MOST_BATCHES * batch && best <= enough; round++) {
      // To aim far beyond what is enough only makes the prices overshoot.
      long aim = Math.min(margin, (enough - best) * 3 / 2 + LEAST_AIM);
      movePrices(region, best + aim - bound);
      bound = evaluate(region);
      if (bound > best) {
        best = bound;
        System.arraycopy(region.prices, 0, bestPrices, 0, cores);
      }
      if (round % batch == 0) {
        if (10 * (best - beforeBatch) <= enough - best) {
          break;
        }
        beforeBatch = best;
      }
    }
    System.arraycopy(bestPrices, 0, region.prices, 0, cores);
    return best;
  }

  /**
   * Gives each core in turn its best price, the others being as they are. That may stall short of
   * the best bound, but takes no longer for a delay of a hundred than for one of one.
   */
  void sweep(Region region) {
    evaluate(region);
    work.accept(2L * region.members.length);
    for (int core = 0; core < region.coreCount(); core++) {
      // Any price is best from the one that wins a first member to the one that wins a second.
      long first = Long.MAX_VALUE;
      long second = Long.MAX_VALUE;
      for (int i = region.starts[core]; i < region.starts[core + 1]; i++) {
        int level = region.members[i];
        int agent = region.owners[level];
        long wins = least(level, region.high[agent]) - least(region.low[agent], level - 1);
        second = Math.min(second, Math.max(first, wins));
        first = Math.min(first, wins);
      }
      long price = region.prices[core] + first + Math.min(second - first, UNIT) / 2;
      int change = (int) Math.max(0, Math.min(price, HIGHEST_PRICE)) - region.prices[core];
      region.prices[core] += change;
      for (int i = region.starts[core]; change != 0 && i < region.starts[core + 1]; i++) {
        int level = region.members[i];
        for (int last = region.high[region.owners[level]]; level <= last; level++) {
          costs[level] -= change;
        }
      }
    }
  }

  private long least(int first, int last) {
    long least = costs[first];
    for (int level = first + 1; level <= last; level++) {
      least = Math.min(least, costs[level]);
    }
    return least;
  }

  /** Returns the bound at the present prices. */
  long evaluate(Region region) {
    int[] members = region.members;
    int[] starts = region.starts;
    int[] prices = region.prices;
    work.accept((members.length + 2L * region.delays.length) / 5 + 1);
    Arrays.fill(costs, 0, region.delays.length, 0);
    long bound = 0;
    for (int core = 0; core < prices.length; core++) {
      int price = prices[core];
      if (price > 0) {
        bound += price;
        for (int i = starts[core]; i < starts[core + 1]; i++) {
          costs[members[i]] -= price;
        }
      }
    }
    for (int agent = 0; agent < region.agentCount(); agent++) {
      bound += takeCheapest(region, region.low[agent], region.high[agent]);
    }
    return bound;
  }

  /** Turns one agent's earnings by level into its costs, and returns the least. */
  private long takeCheapest(Region region, int first, int last) {
    int[] delays = region.delays;
    float[] popularity = region.popularity;
    int chosen = first;
    long cost = 0;
    long least = 0;
    for (int level = first + 1; level <= last; level++) {
      cost += costs[level] + (long) UNIT * (delays[level] - delays[level - 1]);
      costs[level] = cost;
      chosen = cost < least ? level : chosen;
      least = Math.min(least, cost);
    }
    for (int level = first + 1; level <= last; level++) {
      taken[level] = level <= chosen ? 1 : 0;
      popularity[level] += RECENCY * (taken[level] - popularity[level]);
    }
    return least;
  }

  /** Raises the price of a core that nobody meets and lowers that of one met twice. */
  private void movePrices(Region region, long hopedGain) {
    int[] members = region.members;
    int[] starts = region.starts;
    int[] prices = region.prices;
    float squaredLength = 0;
    for (int core = 0; core < prices.length; core++) {
      int shortfall = 1;
      for (int i = starts[core]; i < starts[core + 1]; i++) {
        shortfall -= taken[members[i]];
      }
      float heading = MOMENTUM * direction[core] + shortfall;
      direction[core] = prices[core] == 0 && heading < 0 ? 0 : heading;
      squaredLength += direction[core] * direction[core];
    }
    float stride = hopedGain / Math.max(1, squaredLength);
    for (int core = 0; core < prices.length; core++) {
      long moved = prices[core] + (long) (stride * direction[core]);
      prices[core] = (int) Math.max(0, Math.min(moved, HIGHEST_PRICE));
    }
  }

  /** Drops the ends of each range that would lift the bound above {@code most}. True if any. */
  boolean dropDearLevels(Region region, long most) {
    long room = most - evaluate(region);
    boolean dropped = false;
    for (int agent = 0; agent < region.agentCount(); agent++) {
      long affordable = least(region.low[agent], region.high[agent]) + room;
      while (costs[region.low[agent]] > affordable) {
        region.low[agent]++;
        dropped = true;
      }
      while (costs[region.high[agent]] > affordable) {
        region.high[agent]--;
        dropped = true;
      }
    }
    return dropped;
  }
}
