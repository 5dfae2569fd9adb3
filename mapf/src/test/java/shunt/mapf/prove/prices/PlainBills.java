package shunt.mapf.prove.prices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.prices.PriceBound.Cell;
import shunt.mapf.prove.prices.PriceBound.Crossing;
import shunt.mapf.prove.prices.PriceBound.PricedCore;

/** What a {@link PriceBound} proves, worked out from its comment alone and with no pruning. */
final class PlainBills {
  private static final long NEVER = Long.MAX_VALUE / 2;

  private final Problem problem;
  private final PriceBound prices;
  private final Long2IntOpenHashMap spots = new Long2IntOpenHashMap();
  private int horizon;

  private PlainBills(Problem problem, PriceBound prices) {
    this.problem = problem;
    this.prices = prices;
    for (Cell cell : prices.cells()) {
      list(cell.vertex(), cell.vertex(), cell.time(), cell.price());
    }
    for (Crossing crossing : prices.crossings()) {
      assertTrue(problem.rule() == ConflictRule.SWAP && crossing.low() < crossing.high());
      list(crossing.low(), crossing.high(), crossing.time(), crossing.price());
    }
  }

  private void list(int low, int high, int time, int price) {
    assertTrue(time >= 1 && price > 0);
    assertEquals(0, spots.put(key(low, high, time), price));
    horizon = Math.max(horizon, time);
  }

  /** Returns the bound times the scale. */
  static long scaledBound(Problem problem, PriceBound prices) {
    PlainBills bills = new PlainBills(problem, prices);
    long sum = 0;
    for (int price : bills.spots.values()) {
      sum -= price;
    }
    for (PricedCore priced : prices.cores()) {
      assertTrue(priced.price() > 0);
      sum += priced.price();
      for (int member = 0; member < priced.core().size(); member++) {
        int allowed = problem.shortest(priced.core().agent(member)) + priced.core().delay(member);
        bills.horizon = Math.max(bills.horizon, allowed + 1);
      }
    }
    for (int agent = 0; agent < problem.agentCount(); agent++) {
      sum += bills.least(agent);
    }
    return sum;
  }

  /** Beyond the last price, no walk gains by taking longer than a path through every vertex. */
  private long least(int agent) {
    Topology topology = problem.topology();
    long[] paid = new long[topology.vertexCount()];
    Arrays.fill(paid, NEVER);
    paid[problem.start(agent)] = 0;
    long least = NEVER;
    for (int time = 0; time <= horizon + paid.length; time++) {
      least = Math.min(least, paid[problem.goal(agent)] + ending(agent, time));
      long[] next = new long[paid.length];
      for (int v = 0; v < paid.length; v++) {
        next[v] = paid[v] + price(v, v, time + 1);
      }
      for (int v = 0; v < paid.length; v++) {
        for (int edge = topology.firstOut(v); edge < topology.firstOut(v + 1); edge++) {
          int w = topology.head(edge);
          long leaving = price(v, problem.rule() == ConflictRule.SWAP ? w : v, time + 1);
          next[w] = Math.min(next[w], paid[v] + leaving + price(w, w, time + 1));
        }
      }
      paid = next;
    }
    return least;
  }

  private long ending(int agent, int arrival) {
    long bill = (long) prices.scale() * arrival;
    int lingers = problem.rule() == ConflictRule.FOLLOW ? 1 : 0;
    int last = problem.vanishes() ? arrival + lingers : horizon;
    for (int time = arrival + 1; time <= last; time++) {
      bill += price(problem.goal(agent), problem.goal(agent), time);
    }
    for (PricedCore priced : prices.cores()) {
      Core core = priced.core();
      for (int member = 0; member < core.size(); member++) {
        if (core.agent(member) == agent && core.delay(member) < arrival - problem.shortest(agent)) {
          bill -= priced.price();
        }
      }
    }
    return bill;
  }

  private int price(int one, int other, int time) {
    return spots.get(key(Math.min(one, other), Math.max(one, other), time));
  }

  private static long key(int low, int high, int time) {
    return (long) time << 40 | (long) low << 20 | high;
  }
}
