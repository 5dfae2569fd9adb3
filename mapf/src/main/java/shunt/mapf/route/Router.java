package shunt.mapf.route;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Safe-interval path planning: A* over the gaps between reservations, so that a long wait is one
 * step. Ties are broken at random.
 */
public final class Router {
  /** Later than any plan ends, and earlier than {@link Distances#UNREACHABLE}. */
  private static final int MAX_COST = 1 << 28;

  private static final int WORK_PER_EXPANSION = 12;
  private static final int EXPANSIONS_PER_REPORT = 4096;

  private final Problem problem;
  private final Topology topology;
  private final Reservations reservations;
  private final SplittableRandom random;
  private final LongConsumer work;
  private final BucketQueue open = new BucketQueue();

  /** A state is one gap of one vertex, and its cost is the earliest arrival there. */
  private final States states;

  /** No path of this search can cost less. */
  private int leastCost;

  private int shortest;
  private boolean gaveUp;

  /** Plans around {@code reservations} as they stand at each call, and reports its work. */
  public Router(
      Problem problem, Reservations reservations, SplittableRandom random, LongConsumer work) {
    this.problem = problem;
    this.reservations = reservations;
    this.random = random;
    this.work = work;
    topology = problem.topology();
    states = new States(topology);
  }

  /**
   * Returns a cheapest path of cost at most {@code maxCost} that conflicts with no reservation.
   * Null means none was found: see {@link #gaveUp}, as a search of millions of states is given up.
   */
  public int @Nullable [] route(int agent, int maxCost) {
    return route(agent, maxCost, Integer.MAX_VALUE);
  }

  /** As {@link #route(int, int)}, but gives up after expanding {@code effort} states. */
  public int @Nullable [] route(int agent, int maxCost, int effort) {
    return reroute(agent, new int[] {problem.start(agent)}, 0, maxCost, effort);
  }

  /** Returns whether the last search was cut short. If not, its null means that no path exists. */
  public boolean gaveUp() {
    return gaveUp;
  }

  /** As {@link #route}, among the paths that follow {@code old} up to {@code time}. */
  public int @Nullable [] reroute(int agent, int[] old, int time, int maxCost, int effort) {
    gaveUp = false;
    int start = old[time];
    int goal = problem.goal(agent);
    int limit = Math.min(maxCost, MAX_COST);
    Distances toGoal = problem.toGoal(agent);
    shortest = toGoal.of(start);
    leastCost = reservations.firstArrival(goal, time + shortest);
    int startGap = reservations.gapAt(start, time);
    if (leastCost > limit
        || reservations.gapStart(start, startGap) > time
        || reservations.gapEnd(start, startGap) < time) {
      return null;
    }
    open.clear();
    states.clear();
    reach(start, startGap, time, States.NONE, shortest);
    int expansions = 0;
    int[] path = null;
    for (int state = open.poll(); state != BucketQueue.EMPTY; state = open.poll()) {
      int vertex = states.vertices[state];
      int gap = states.index(state);
      if (vertex == goal && (problem.vanishes() || gap == reservations.stayCount(goal))) {
        path = pathTo(state, old);
        break;
      }
      if (expansions >= effort || states.isFull()) {
        gaveUp = true;
        break;
      }
      if (open.polledKey() == key(states.costs[state], toGoal.of(vertex))) {
        expand(state, vertex, gap, toGoal, limit);
        if (++expansions % EXPANSIONS_PER_REPORT == 0) {
          work.accept(WORK_PER_EXPANSION * EXPANSIONS_PER_REPORT);
        }
      }
    }

    work.accept((long) WORK_PER_EXPANSION * (expansions % EXPANSIONS_PER_REPORT));
    return path;
  }

  private void expand(int state, int vertex, int gap, Distances toGoal, int limit) {
    int earliest = states.costs[state] + 1;
    int mustLeaveBy = reservations.gapEnd(vertex, gap) + 1;
    int first = topology.firstOut(vertex);
    int degree = topology.outDegree(vertex);
    int rotation = (int) (((random.nextInt() & 0xFFFFFFFFL) * degree) >>> 32);
    for (int i = rotation; i < rotation + degree; i++) {
      int next = topology.head(first + (i < degree ? i : i - degree));
      int distance = toGoal.of(next);
      int latest = Math.min(mustLeaveBy, limit - distance);
      if (latest < earliest) {
        continue;
      }
      for (int g = reservations.gapAt(next, earliest); g <= reservations.stayCount(next); g++) {
        int arrival = Math.max(earliest, reservations.gapStart(next, g));
        if (arrival > latest) {
          break;
        }
        if (arrival <= reservations.gapEnd(next, g)
            && (arrival < mustLeaveBy || !reservations.isSwap(vertex, gap, next, g, arrival))) {
          reach(next, g, arrival, state, distance);
        }
      }
    }
  }

  private void reach(int vertex, int gap, int arrival, int parent, int distance) {
    int state = states.first(vertex, reservations.stayCount(vertex) + 1) + gap;
    if (arrival < states.costs[state]) {
      states.costs[state] = arrival;
      states.parents[state] = parent;
      open.add(key(arrival, distance), state);
    }
  }

  /** States that may still give the least cost come first, and of those the nearest to the goal. */
  private int key(int arrival, int distance) {
    int excess = arrival + distance - leastCost;
    return excess > 0 ? shortest + excess : Math.min(distance, shortest);
  }

  private int[] pathTo(int last, int[] old) {
    int[] path = new int[states.costs[last] + 1];
    int end = path.length;
    for (int state = last; state != States.NONE; state = states.parents[state]) {
      Arrays.fill(path, states.costs[state], end, states.vertices[state]);
      end = states.costs[state];
    }
    System.arraycopy(old, 0, path, 0, end);
    return path;
  }
}
