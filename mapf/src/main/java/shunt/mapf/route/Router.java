package shunt.mapf.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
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
  private static final int STATE_BITS = 24;
  private static final int STATE_MASK = (1 << STATE_BITS) - 1;
  private static final int NEARNESS_BITS = 15;
  private static final int MAX_COST = (1 << 24) - 1;
  private static final int WORK_PER_EXPANSION = 16;
  private static final int EXPANSIONS_PER_REPORT = 4096;

  private final Problem problem;
  private final Topology topology;
  private final Reservations reservations;
  private final SplittableRandom random;
  private final LongConsumer work;
  private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();

  /** A state is one gap of one vertex; a vertex gets its run of states when first reached. */
  private final int[] firstStates;

  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList arrivals = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private int goalFreeFrom;

  /** Plans around {@code reservations} as they stand at each call, and reports its work. */
  public Router(
      Problem problem, Reservations reservations, SplittableRandom random, LongConsumer work) {
    this.problem = problem;
    this.reservations = reservations;
    this.random = random;
    this.work = work;
    topology = problem.topology();
    firstStates = new int[topology.vertexCount()];
  }

  /**
   * Returns a cheapest path of cost at most {@code maxCost} that conflicts with no reservation.
   * Null means none was found, which is no proof: a search of millions of states is given up.
   */
  public int @Nullable [] route(int agent, int maxCost) {
    int start = problem.start(agent);
    int goal = problem.goal(agent);
    int limit = Math.min(maxCost, MAX_COST);
    goalFreeFrom = reservations.gapStart(goal, reservations.stayCount(goal));
    if (Math.max(goalFreeFrom, problem.shortest(agent)) > limit
        || reservations.gapEnd(start, 0) < 0) {
      return null;
    }
    open.clear();
    vertices.clear();
    arrivals.clear();
    parents.clear();
    Distances toGoal = problem.toGoal(agent);
    reach(state(start, 0), 0, -1, toGoal.of(start));
    int expansions = 0;
    int[] path = null;
    while (path == null && !open.isEmpty() && vertices.size() < STATE_MASK / 2) {
      int state = ~(int) open.dequeueLong() & STATE_MASK;
      int vertex = vertices.getInt(state);
      int gap = state - firstStates[vertex];
      if (vertex == goal && gap == reservations.stayCount(goal)) {
        path = pathTo(state);
      } else {
        expand(state, vertex, gap, toGoal, limit);
      }
      if (++expansions == EXPANSIONS_PER_REPORT) {
        work.accept((long) WORK_PER_EXPANSION * expansions);
        expansions = 0;
      }
    }
    work.accept((long) WORK_PER_EXPANSION * expansions);
    return path;
  }

  private void expand(int state, int vertex, int gap, Distances toGoal, int limit) {
    int earliest = arrivals.getInt(state) + 1;
    int mustLeaveBy = reservations.gapEnd(vertex, gap) + 1;
    int degree = topology.outDegree(vertex);
    int rotation = degree == 0 ? 0 : random.nextInt(degree);
    for (int i = 0; i < degree; i++) {
      int next = topology.head(topology.firstOut(vertex) + (i + rotation) % degree);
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
            && !reservations.isSwap(vertex, gap, next, g, arrival)) {
          reach(state(next, g), arrival, state, distance);
        }
      }
    }
  }

  private int state(int vertex, int gap) {
    int first = firstStates[vertex];
    // An entry left by an earlier search points past the end, or at the run of another vertex.
    boolean current = first < vertices.size() && vertices.getInt(first) == vertex;
    if (!current) {
      first = vertices.size();
      firstStates[vertex] = first;
      for (int g = reservations.stayCount(vertex); g >= 0; g--) {
        vertices.add(vertex);
        arrivals.add(Integer.MAX_VALUE);
        parents.add(-1);
      }
    }
    return first + gap;
  }

  private void reach(int state, int arrival, int parent, int distance) {
    if (arrival < arrivals.getInt(state)) {
      arrivals.set(state, arrival);
      parents.set(state, parent);
      long estimate = Math.max(arrival + distance, goalFreeFrom);
      long nearness = Math.min(distance, (1 << NEARNESS_BITS) - 1);
      open.enqueue((estimate << NEARNESS_BITS | nearness) << STATE_BITS | (~state & STATE_MASK));
    }
  }

  private int[] pathTo(int last) {
    int[] path = new int[arrivals.getInt(last) + 1];
    int end = path.length;
    for (int state = last; state >= 0; state = parents.getInt(state)) {
      Arrays.fill(path, arrivals.getInt(state), end, vertices.getInt(state));
      end = arrivals.getInt(state);
    }
    return path;
  }
}
