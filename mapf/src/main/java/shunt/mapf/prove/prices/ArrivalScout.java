package shunt.mapf.prove.prices;

import java.util.function.LongConsumer;
import shunt.mapf.problem.Problem;

/** The scout where only cores have prices: all that an agent chooses is when to arrive. */
final class ArrivalScout implements Scout {
  private static final int[] NONE = {};

  private final Problem problem;
  private final Mix[] mixes;
  private final Arrivals arrivals;
  private final LongConsumer spend;
  private long knownBill;

  ArrivalScout(Problem problem, Market market, Mix[] mixes, LongConsumer spend) {
    this.problem = problem;
    this.mixes = mixes;
    this.spend = spend;
    arrivals = new Arrivals(market);
  }

  @Override
  public Route firstRoute(int agent) {
    return new Route(problem.shortest(agent), NONE, NONE);
  }

  @Override
  public long reroute(int agent, int width) {
    Mix mix = mixes[agent];
    spend.accept(arrivals.read(mix, problem.shortest(agent)));
    int arrival = arrivals.cheapest();
    knownBill = Long.MAX_VALUE;
    for (Route route : mix.routes) {
      knownBill = Math.min(knownBill, arrivals.at(route.arrival));
    }
    if (arrivals.at(arrival) < knownBill) {
      mix.add(new Route(arrival, NONE, NONE));
    }
    return arrivals.at(arrival);
  }

  @Override
  public long knownBill() {
    return knownBill;
  }
}
