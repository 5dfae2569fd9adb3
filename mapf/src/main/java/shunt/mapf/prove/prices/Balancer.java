package shunt.mapf.prove.prices;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;

/**
 * Moves an agent's flow from its dearer routes to its cheapest, each time until the two cost the
 * same: prices rise where the flow arrives and fall where it leaves.
 */
final class Balancer {
  private static final double NEGLIGIBLE = 0.5 / Market.SCALE;
  private static final int MOST_NEWTON_STEPS = 4;
  private static final int PRICES_PER_TICK = 4;

  /** A route is forgotten after so many sweeps without flow. */
  private static final int MOST_IDLE = 6;

  private final Market market;
  private double[] costs = new double[16];
  private double[] arrivalCosts = new double[16];
  private int[] gaining = new int[16];
  private int[] losing = new int[16];
  private int gains;
  private int losses;
  private long work;

  Balancer(Market market) {
    this.market = market;
  }

  /**
   * Returns the ticks that it took.
   *
   * @param posting whether the prices that change are posted at once, for the next agent's search
   */
  long balance(Mix mix, boolean posting) {
    List<Route> routes = mix.routes;
    if (routes.size() == 1) {
      return 1;
    }
    work = 0;
    int cheapest = findCosts(mix);
    Route target = routes.get(cheapest);
    for (int i = routes.size() - 1; i >= 0; i--) {
      Route route = routes.get(i);
      if (route.flow > 0 && costs[i] > costs[cheapest] + NEGLIGIBLE) {
        compare(mix, route, target);
        if (shift(route, target) && posting) {
          post(losing, losses);
          post(gaining, gains);
        }
      }
    }
    for (int i = routes.size() - 1; i >= 0; i--) {
      Route route = routes.get(i);
      route.idle = route.flow > 0 ? 0 : route.idle + 1;
      if (route.idle > MOST_IDLE) {
        mix.remove(i);
      }
    }
    return work / PRICES_PER_TICK;
  }

  /** Returns the index of the cheapest route. */
  private int findCosts(Mix mix) {
    costs = DoubleArrays.grow(costs, mix.routes.size());
    arrivalCosts = DoubleArrays.grow(arrivalCosts, mix.limitCount() + 1);
    for (int i = 0; i < mix.limitCount(); i++) {
      arrivalCosts[i + 1] = arrivalCosts[i] + market.price(mix.limit(i));
    }
    work += mix.limitCount();
    int cheapest = 0;
    for (int i = 0; i < mix.routes.size(); i++) {
      Route route = mix.routes.get(i);
      costs[i] = route.arrival + arrivalCosts[mix.loadedBy(route.arrival)] + sum(route.limits);
      cheapest = costs[i] < costs[cheapest] ? i : cheapest;
      work += route.limits.length + 20;
    }
    return cheapest;
  }

  private double sum(int[] limits) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < limits.length; i += 2) {
      even += market.price(limits[i]);
      odd += market.price(limits[i + 1]);
    }
    return even + odd;
  }

  /** Lists the limits that only one of two routes loads. */
  private void compare(Mix mix, Route from, Route to) {
    losing = IntArrays.grow(losing, from.limits.length + mix.limitCount());
    gaining = IntArrays.grow(gaining, to.limits.length + mix.limitCount());
    int common = Math.min(from.limits.length, to.limits.length);
    int differing = 0;
    for (int i = 0; i < common; i++) {
      losing[differing] = from.limits[i];
      gaining[differing] = to.limits[i];
      differing += from.limits[i] == to.limits[i] ? 0 : 1;
    }
    System.arraycopy(from.limits, common, losing, differing, from.limits.length - common);
    System.arraycopy(to.limits, common, gaining, differing, to.limits.length - common);
    losses = differing + from.limits.length - common;
    gains = differing + to.limits.length - common;
    int fromLoads = mix.loadedBy(from.arrival);
    int toLoads = mix.loadedBy(to.arrival);
    for (int i = toLoads; i < fromLoads; i++) {
      losing[losses++] = mix.limit(i);
    }
    for (int i = fromLoads; i < toLoads; i++) {
      gaining[gains++] = mix.limit(i);
    }
    work += common + 20;
  }

  /** The saving falls piecewise linearly with the amount, so a few Newton steps find its zero. */
  private boolean shift(Route from, Route to) {
    double low = 0;
    double high = from.flow;
    double amount = 0;
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      double saving = from.arrival - to.arrival;
      double slope = 1e-9;
      for (int i = 0; i < losses; i++) {
        double level = market.level(losing[i]) - amount * market.slope(losing[i]);
        if (level > 0) {
          saving += level;
          slope += market.slope(losing[i]);
        }
      }
      for (int i = 0; i < gains; i++) {
        double level = market.level(gaining[i]) + amount * market.slope(gaining[i]);
        if (level > 0) {
          saving -= level;
          slope += market.slope(gaining[i]);
        }
      }
      work += 2L * (gains + losses);
      if (Math.abs(saving) < NEGLIGIBLE || amount == (saving > 0 ? from.flow : 0)) {
        break;
      }
      low = saving > 0 ? amount : low;
      high = saving > 0 ? high : amount;
      double next = Math.min(from.flow, amount + saving / slope);
      amount = next > low && next <= high ? next : (low + high) / 2;
    }
    if (amount > 0) {
      from.flow -= amount;
      to.flow += amount;
      for (int i = 0; i < losses; i++) {
        market.load(losing[i], -amount);
      }
      for (int i = 0; i < gains; i++) {
        market.load(gaining[i], amount);
      }
      work += gains + losses;
    }
    return amount > 0;
  }

  private void post(int[] limits, int count) {
    for (int i = 0; i < count; i++) {
      market.post(limits[i]);
    }
    work += 5L * count;
  }
}
