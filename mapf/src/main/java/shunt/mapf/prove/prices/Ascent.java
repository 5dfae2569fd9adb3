package shunt.mapf.prove.prices;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.Core;

/**
 * Raises a bound round by round, by an augmented Lagrangian with column generation. Agents split
 * themselves among routes, prices follow the loads, and a scout finds the routes that the prices
 * make worthwhile. Each round ends with the prices held still while every agent's least bill is
 * found exactly, which gives the bound.
 */
final class Ascent {
  /**
   * The first searches face rough prices, under which an exact one would go far and gain little.
   */
  private static final int FIRST_WIDTH = 8;

  /** A core gets to this price soon enough by itself, and often shares it with spots. */
  private static final double MODEST_PRICE = 3;

  /** How often the anchors move in each round but the first; that costs far less than searching. */
  private static final int MOVES = 2;

  private final Problem problem;
  private final Market market;
  private final Mix[] mixes;
  private final Balancer balancer;
  private final Scout scout;
  private final LongConsumer spend;
  private final Stiffness stiffness;
  private final IntArrayList coreLimits = new IntArrayList();

  /** The part of each core's price that came from the ascent that this one follows. */
  private final DoubleArrayList followed = new DoubleArrayList();

  private int width = FIRST_WIDTH;

  private Ascent(Problem problem, @Nullable Tolls tolls, long seed, LongConsumer spend) {
    this.problem = problem;
    this.spend = spend;
    stiffness = new Stiffness(problem);
    market = new Market(tolls, stiffness);
    balancer = new Balancer(market);
    mixes = new Mix[problem.agentCount()];
    for (int agent = 0; agent < mixes.length; agent++) {
      mixes[agent] = new Mix(market);
    }
    scout =
        tolls == null
            ? new ArrivalScout(problem, market, mixes, spend)
            : new WalkScout(problem, tolls, market, mixes, seed, spend);
    for (int agent = 0; agent < mixes.length; agent++) {
      mixes[agent].add(scout.firstRoute(agent));
    }
  }

  /** Returns an ascent that puts prices on spots and on the cores that it is given. */
  static Ascent onSpotsAndCores(Problem problem, long seed, LongConsumer spend) {
    return new Ascent(
        problem, new Tolls(new Steps(problem.topology(), problem.rule())), seed, spend);
  }

  /** Returns an ascent whose work and memory do not depend on the map. */
  static Ascent onCores(Problem problem, LongConsumer spend) {
    return new Ascent(problem, null, 0, spend);
  }

  void addAll(List<Core> cores) {
    for (Core core : cores) {
      add(core);
    }
  }

  private void add(Core core) {
    int limit = market.addCore(core);
    coreLimits.add(limit);
    followed.add(0);
    for (int member = 0; member < core.size(); member++) {
      int agent = core.agent(member);
      mixes[agent].loadIfBefore(problem.shortest(agent) + core.delay(member) + 1, limit);
    }
    spend.accept(20L * core.size());
  }

  /**
   * Changes each core's price by as much as it has changed in an ascent that was given the same
   * cores. A core can be worth hundreds of steps, which only an ascent with cheap rounds finds out
   * soon.
   */
  void follow(Ascent other) {
    for (int i = 0; i < coreLimits.size(); i++) {
      double price = Math.max(0, other.market.price(other.coreLimits.getInt(i)) - MODEST_PRICE);
      market.nudge(coreLimits.getInt(i), price - followed.set(i, price));
    }
  }

  /** Returns a bound on the sum of costs, times {@link Market#SCALE}. It may be below the last. */
  long round() {
    sweep();
    for (int move = width == FIRST_WIDTH ? 1 : MOVES; move > 0; move--) {
      market.moveAnchors();
      spend.accept(market.count() / 2);
      sweep();
    }
    post();
    for (int agent = 0; agent < mixes.length; agent++) {
      scout.reroute(agent, width);
      spend.accept(balancer.balance(mixes[agent], true));
    }
    width = (int) Math.min(Scout.EXACT, 2L * width);
    // Prices that have not come to rest leave bargains, and each lowers the bound.
    sweep();
    sweep();
    return measure();
  }

  private long measure() {
    post();
    long bound = -market.revenue();
    long expected = bound;
    for (int agent = 0; agent < mixes.length; agent++) {
      bound += scout.reroute(agent, Scout.EXACT);
      expected += scout.knownBill();
    }
    stiffness.adapt(bound, expected);

    return bound;
  }

  /** Returns the prices behind the last round's bound. */
  PriceBound evidence() {
    spend.accept(market.count() / 2);
    return market.evidence();
  }

  private void sweep() {
    for (Mix mix : mixes) {
      spend.accept(balancer.balance(mix, false));
    }
  }

  private void post() {
    market.postAll();
    spend.accept(market.count() / 2);
  }
}
