package shunt.mapf.prove.prices;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;

/** The scout where spots have prices: it searches for walks, and makes routes of them. */
final class WalkScout implements Scout {
  private static final int NOBODY = -1;
  private static final int LOOKUP_TICKS = 10;
  private static final Route NO_ROUTE = new Route(0, new int[0], new int[0]);

  private final Problem problem;
  private final Steps steps;
  private final Market market;
  private final Mix[] mixes;
  private final LongConsumer spend;
  private final Arrivals arrivals;
  private final WalkSearch search;
  private final SplittableRandom random;

  /** The agent that stays on each vertex for ever. */
  private final int[] owners;

  private long knownBill;

  WalkScout(
      Problem problem, Tolls tolls, Market market, Mix[] mixes, long seed, LongConsumer spend) {
    this.problem = problem;
    this.market = market;
    this.mixes = mixes;
    this.spend = spend;
    steps = tolls.steps;
    arrivals = new Arrivals(market);
    search = new WalkSearch(problem, tolls, arrivals, spend);
    random = new SplittableRandom(seed);
    owners = new int[steps.vertexCount()];
    Arrays.fill(owners, NOBODY);
    for (int agent = 0; agent < mixes.length && !problem.vanishes(); agent++) {
      owners[problem.goal(agent)] = agent;
    }
  }

  /**
   * Takes the least used step each time: paths that all hug one wall would begin with wild prices.
   */
  @Override
  public Route firstRoute(int agent) {
    Distances toGoal = problem.toGoal(agent);
    int[] path = new int[problem.shortest(agent) + 1];
    path[0] = problem.start(agent);
    for (int time = 1; time < path.length; time++) {
      double least = Double.MAX_VALUE;
      for (int step = steps.first[path[time - 1]]; step < steps.first[path[time - 1] + 1]; step++) {
        int head = steps.heads[step];
        if (toGoal.of(head) == path.length - 1 - time) {
          double use = use(head, time) + use(steps.secondSpot(step), time) + random.nextDouble();
          path[time] = use < least ? head : path[time];
          least = Math.min(least, use);
        }
      }
    }
    spend.accept(2L * LOOKUP_TICKS * path.length);
    return routeAlong(path, NO_ROUTE);
  }

  private int use(int spot, int time) {
    return spot == Steps.NO_SPOT ? 0 : market.holders(market.find(spot, time));
  }

  @Override
  public long reroute(int agent, int width) {
    Mix mix = mixes[agent];
    long ticks = arrivals.read(mix, problem.shortest(agent));
    Route known = NO_ROUTE;
    knownBill = Long.MAX_VALUE;
    for (Route route : mix.routes) {
      long bill = arrivals.at(route.arrival);
      for (int limit : route.limits) {
        bill += market.posted(limit);
      }
      ticks += route.limits.length / 4;
      if (bill < knownBill) {
        knownBill = bill;
        known = route;
      }
    }
    spend.accept(ticks);
    long least = search.search(agent, known.path, knownBill, width);
    if (search.walk().length > 0) {
      mix.add(routeAlong(search.walk(), known));
    }
    return least;
  }

  @Override
  public long knownBill() {
    return knownBill;
  }

  /** Makes a route, copying the limits of the steps that it shares with a similar one. */
  private Route routeAlong(int[] path, Route similar) {
    int arrival = path.length - 1;
    boolean leaves = problem.vanishes() && steps.leavingTakesAStep();
    int[] limits = new int[2 * arrival + (leaves ? 2 : 0)];
    long ticks = arrival;
    for (int time = 1; time <= arrival; time++) {
      int from = path[time - 1];
      int to = path[time];
      int slot = 2 * (time - 1);
      if (time <= similar.arrival && similar.path[time - 1] == from && similar.path[time] == to) {
        limits[slot] = similar.limits[slot];
        limits[slot + 1] = similar.limits[slot + 1];
      } else {
        limits[slot] = limit(to, time);
        limits[slot + 1] = limit(steps.secondSpot(steps.between(from, to)), time);
        ticks += 2 * LOOKUP_TICKS;
      }
    }
    if (leaves) {
      limits[2 * arrival] = limit(path[arrival], arrival + 1);
    }
    spend.accept(ticks);
    return new Route(arrival, path, limits);
  }

  private int limit(int spot, int time) {
    if (spot == Steps.NO_SPOT) {
      return Market.NOTHING;
    }
    int limit = market.find(spot, time);
    if (limit == Market.NOTHING) {
      limit = market.addSpot(spot, time);
      if (steps.isVertex(spot) && owners[spot] != NOBODY) {
        mixes[owners[spot]].loadIfBefore(time, limit);
      }
    }
    return limit;
  }
}
