package shunt.mapf.certificate.sum;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.certificate.rules.Links;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;

/**
 * Each agent's cheapest walk under tolls, with the map to itself. A walk's bill is its delay in
 * units, plus its tolls, less its {@link Rewards}. No two agents of a plan pay the same toll, so
 * the plan's total delay is at least the least bills plus a {@link #constant}.
 */
public final class Billing {
  /** Sees the part of the graph of vertices and times that a search has covered. */
  public interface Observer {
    Observer NONE = new Observer() {};

    /** The search took this move, from a vertex at a time. */
    default void move(int vertex, int time, int next, long toll) {}

    /** The walks that leave the search at this vertex and time add at least so much. */
    default void exit(int vertex, int time, long bill) {}
  }

  private record Label(long estimate, int vertex, int time, long paid)
      implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return estimate != other.estimate
          ? Long.compare(estimate, other.estimate)
          : Integer.compare(other.time, time);
    }
  }

  private final World world;
  private final Rewards rewards;
  private final long unit;

  /** By vertex and time. */
  private final Long2LongOpenHashMap cells = new Long2LongOpenHashMap();

  /** By the link that {@link #edge} gives, and time. */
  private final Long2LongOpenHashMap crossings = new Long2LongOpenHashMap();

  /** For each goal that has tolls: those by time. */
  private final Map<Integer, NavigableMap<Long, Long>> onGoals = new HashMap<>();

  private long constant;
  private int lastTime;

  Billing(World world, Step.Tolls step, Rewards rewards) {
    this.world = world;
    this.rewards = rewards;
    unit = step.onCores().unit();
    constant = rewards.total();
    for (int agent = 0; agent < world.agentCount(); agent++) {
      onGoals.put(world.goal(agent), new TreeMap<>());
    }
    for (Step.Toll cell : step.cells()) {
      count(cell);
      cells.addTo(key(cell.vertex(), cell.time()), cell.price());
      NavigableMap<Long, Long> onGoal = onGoals.get(cell.vertex());
      if (onGoal != null) {
        onGoal.merge((long) cell.time(), (long) cell.price(), Long::sum);
      }
    }
    for (Step.Toll crossing : step.crossings()) {
      count(crossing);
      int edge = edge(crossing.vertex(), crossing.other());
      if (edge < 0) {
        throw new Rejection("a crossing has no edge");
      }
      crossings.addTo(key(edge, crossing.time()), crossing.price());
    }
  }

  private void count(Step.Toll toll) {
    if (toll.vertex() < 0 || toll.other() < 0 || toll.time() < 1) {
      throw new Rejection("a toll is off the map, or before time 1");
    }
    constant = Math.subtractExact(constant, toll.price());
    lastTime = Math.max(lastTime, toll.time());
  }

  /** Returns one number for both directions between two neighbours, and otherwise -1. */
  private int edge(int vertex, int other) {
    return vertex == other ? -1 : Math.max(link(vertex, other), link(other, vertex));
  }

  private int link(int from, int to) {
    Links moves = world.moves();
    int i = moves.first(from);
    while (i < moves.end(from) && moves.target(i) != to) {
      i++;
    }
    return i < moves.end(from) ? i : -1;
  }

  private static long key(int place, int time) {
    return (long) time << 32 | place;
  }

  /** Returns the price of a delay of one. */
  public long unit() {
    return unit;
  }

  /** Returns the prices of the cores less all tolls. */
  public long constant() {
    return constant;
  }

  /** Returns the toll of the step that ends at this time. */
  private long toll(int from, int to, int time) {
    long toll = cells.get(key(to, time));
    if (from != to) {
      toll += world.forbidsFollowing() ? cells.get(key(from, time)) : 0;
      toll += crossings.isEmpty() ? 0 : crossings.get(key(edge(from, to), time));
    }
    return toll;
  }

  /** Returns an agent's least bill, by A* over vertices and times. */
  public long leastBill(int agent, Observer observer) {
    int[] distance = world.toGoal(agent);
    Links moves = world.moves();
    Endings endings = endings(agent);
    int start = world.start(agent);
    LongOpenHashSet done = new LongOpenHashSet();
    Long2LongOpenHashMap paid = new Long2LongOpenHashMap();
    paid.defaultReturnValue(Long.MAX_VALUE);
    PriorityQueue<Label> open = new PriorityQueue<>();
    open.add(new Label(endings.from(distance[start]), start, 0, 0));
    long best = Long.MAX_VALUE;
    while (!open.isEmpty()) {
      Label at = open.remove();
      if (!done.add(key(at.vertex, at.time))) {
        continue;
      }
      if (at.estimate >= best || at.time >= lastTime) {
        // Either this is no better, or no toll is left and the estimate is exact.
        best = Math.min(best, at.estimate);
        observer.exit(at.vertex, at.time, at.estimate - at.paid);
        if (observer == Observer.NONE) {
          break;
        }
        continue;
      }
      if (done.size() % 1024 == 0) {
        world.poll();
      }
      if (distance[at.vertex] == 0) {
        best = Math.min(best, Math.addExact(at.paid, endings.at(at.time)));
        observer.exit(at.vertex, at.time, endings.at(at.time));
      }
      for (int i = moves.first(at.vertex); i < moves.end(at.vertex); i++) {
        int next = moves.target(i);
        if (distance[next] != World.UNREACHABLE) {
          int time = at.time + 1;
          long sum = Math.addExact(at.paid, toll(at.vertex, next, time));
          observer.move(at.vertex, at.time, next, sum - at.paid);
          if (sum < paid.get(key(next, time))) {
            paid.put(key(next, time), sum);
            long estimate = Math.addExact(sum, endings.from((long) time + distance[next]));
            open.add(new Label(estimate, next, time, sum));
          }
        }
      }
    }
    return best;
  }

  private Endings endings(int agent) {
    NavigableMap<Long, Long> savings = new TreeMap<>();
    rewards.of(agent).forEach((delay, price) -> savings.put(world.shortest(agent) + delay, price));
    long base = -unit * world.shortest(agent);
    // An agent that ends at time T pays the tolls of its goal after T, or only the next if it
    // leaves.
    for (Map.Entry<Long, Long> toll :
        Objects.requireNonNull(onGoals.get(world.goal(agent))).entrySet()) {
      if (world.rest(agent) != World.NOWHERE) {
        base = Math.addExact(base, toll.getValue());
        savings.merge(toll.getKey(), toll.getValue(), Math::addExact);
      } else if (world.forbidsFollowing()) {
        savings.merge(toll.getKey() - 1, -toll.getValue(), Math::addExact);
        savings.merge(toll.getKey(), toll.getValue(), Math::addExact);
      }
    }
    return new Endings(base, unit, savings);
  }
}
