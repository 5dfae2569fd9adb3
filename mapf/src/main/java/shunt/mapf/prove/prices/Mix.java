package shunt.mapf.prove.prices;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * One agent, split among a few routes. Besides the limits on its way a route loads those that
 * depend on its arrival alone: the agent's goal at later times, and the cores in which it is
 * punctual.
 */
final class Mix {
  final List<Route> routes = new ArrayList<>();

  /** The limits that a route loads if it arrives before their cutoff, the latest cutoff first. */
  private final IntArrayList limits = new IntArrayList();

  private final IntArrayList cutoffs = new IntArrayList();
  private final Market market;

  Mix(Market market) {
    this.market = market;
  }

  /** Makes the routes that arrive before a time load a limit. */
  void loadIfBefore(int cutoff, int limit) {
    int index = loadedBy(cutoff);
    limits.add(index, limit);
    cutoffs.add(index, cutoff);
    market.hold(limit, 1);
    for (Route route : routes) {
      market.load(limit, route.arrival < cutoff ? route.flow : 0);
    }
  }

  /** Returns how many of the first limits an arrival loads. */
  int loadedBy(int arrival) {
    int low = 0;
    int high = cutoffs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (arrival < cutoffs.getInt(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int limitCount() {
    return limits.size();
  }

  int limit(int index) {
    return limits.getInt(index);
  }

  int cutoff(int index) {
    return cutoffs.getInt(index);
  }

  /** Adds a route. The first takes the whole agent, and the others begin empty. */
  void add(Route route) {
    for (int limit : route.limits) {
      market.hold(limit, 1);
    }
    if (routes.isEmpty()) {
      route.flow = 1;
      for (int limit : route.limits) {
        market.load(limit, 1);
      }
      for (int i = loadedBy(route.arrival) - 1; i >= 0; i--) {
        market.load(limit(i), 1);
      }
    }
    routes.add(route);
  }

  /** Forgets a route that has no flow. */
  void remove(int index) {
    for (int limit : routes.remove(index).limits) {
      market.hold(limit, -1);
    }
  }
}
