package shunt.mapf.prove.prices;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * What an agent pays, at the posted prices, for arriving at each time: all but its steps' tolls.
 */
final class Arrivals {
  private final Market market;
  private long[] bills = new long[16];
  private long[] floors = new long[16];
  private int earliest;

  /** From this time on an arrival loads no limit with a price. */
  private int free;

  Arrivals(Market market) {
    this.market = market;
  }

  /**
   * Turns to an agent that cannot arrive before {@code shortest}, and returns the ticks it took.
   */
  long read(Mix mix, int shortest) {
    int next = 0;
    while (next < mix.limitCount() && market.posted(mix.limit(next)) == 0) {
      next++;
    }
    earliest = shortest;
    free = next < mix.limitCount() ? Math.max(shortest, mix.cutoff(next)) : shortest;
    bills = LongArrays.grow(bills, free - earliest);
    floors = LongArrays.grow(floors, free - earliest);
    long prices = 0;
    for (int time = free - 1; time >= earliest; time--) {
      for (; next < mix.limitCount() && time < mix.cutoff(next); next++) {
        prices += market.posted(mix.limit(next));
      }
      bills[time - earliest] = (long) Market.SCALE * time + prices;
      floors[time - earliest] = Math.min(bills[time - earliest], from(time + 1));
    }
    return 10L + next / 2 + free - earliest;
  }

  long at(int time) {
    return time < free ? bills[time - earliest] : (long) Market.SCALE * time;
  }

  /** Returns the least bill of an arrival at this time or later. */
  long from(int time) {
    return time < free ? floors[time - earliest] : (long) Market.SCALE * time;
  }

  /** Returns the first of the cheapest times. */
  int cheapest() {
    int time = earliest;
    while (at(time) > from(earliest)) {
      time++;
    }
    return time;
  }
}
