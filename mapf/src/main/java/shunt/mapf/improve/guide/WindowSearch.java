package shunt.mapf.improve.guide;

import static shunt.mapf.improve.guide.Bearing.STEP;
import static shunt.mapf.improve.guide.Windows.LENGTH;
import static shunt.mapf.improve.guide.Windows.RING;
import static shunt.mapf.improve.guide.Windows.WAIT;

import java.util.Arrays;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.route.BucketQueue;

/**
 * Chooses one agent's window by Dijkstra's search over vertices and steps. A window costs what it
 * loses against the agent's bearing, and a fine for each step that collides, higher the sooner.
 */
final class WindowSearch {
  /** More than a window of waits can cost. */
  static final int ANY_COST = 1 << 13;

  // The fines, in steps, for a collision at the first step and at the last.
  private static final double FIRST_FINE = 8;
  private static final double LAST_FINE = 2;

  private static final int NO_NODE = -1;
  private static final int NODE = 3;
  private static final int WORK_PER_EXPANSION = 8;

  private final Problem problem;
  private final Topology topology;
  private final Windows windows;
  private final LongConsumer work;
  private final BucketQueue open = new BucketQueue();
  private final int[] fullFines = new int[LENGTH + 1];
  private final int[] fines = new int[LENGTH + 1];

  /** A state is a vertex and a step. Its least cost is stored above {@link #base}. */
  private final int[] costs;

  /** Falls with each search, so that the costs of earlier ones count as unreached. */
  private int base;

  /** A node is a state, the move into it and the node before. */
  private int[] nodes = new int[NODE << 10];

  private int size;
  private int limit;

  WindowSearch(Problem problem, Windows windows, LongConsumer work) {
    this.problem = problem;
    this.windows = windows;
    this.work = work;
    topology = problem.topology();
    costs = new int[topology.vertexCount() * RING];
    for (int step = 1; step <= LENGTH; step++) {
      double fall = StrictMath.pow(LAST_FINE / FIRST_FINE, (step - 1.0) / (LENGTH - 1));
      fullFines[step] = (int) (STEP * FIRST_FINE * fall);
    }
  }

  /** Scales the fines of the calls that follow by a factor of at most 1. */
  void setCaution(double caution) {
    int sixteenths = (int) (16 * caution);
    for (int step = 1; step <= LENGTH; step++) {
      fines[step] = fullFines[step] * sixteenths / 16;
    }
  }

  /** Returns whether a counted window collides. */
  boolean collides(int agent) {
    int step = 1;
    while (step <= LENGTH && !collides(agent, step)) {
      step++;
    }
    work.accept(step / 2);
    return step <= LENGTH;
  }

  /** Returns the cost of a counted window. */
  int cost(int agent, Bearing bearing) {
    int cost = 0;
    for (int step = 1; step <= LENGTH; step++) {
      int onward = bearing.onward(windows.vertex(agent, step - 1));
      cost += loss(bearing, onward, windows.move(agent, step));
      cost += collides(agent, step) ? fines[step] : 0;
    }
    work.accept(2 * LENGTH);
    return cost;
  }

  private boolean collides(int agent, int step) {
    return windows.collisions(step, windows.move(agent, step), windows.vertex(agent, step)) > 1
        && !windows.isGone(agent, step);
  }

  private static int loss(Bearing bearing, int onward, int move) {
    return move != WAIT ? bearing.via(move) - onward : onward == 0 ? 0 : STEP;
  }

  /** Writes the cheapest last step for a window that has moved on by one. */
  void extend(int agent, Bearing bearing) {
    int vertex = windows.vertex(agent, LENGTH - 1);
    windows.set(agent, LENGTH, WAIT, vertex);
    if (vertex == problem.goal(agent)) {
      return;
    }
    int onward = bearing.onward(vertex);
    int least = STEP + windows.collisions(LENGTH, WAIT, vertex) * fullFines[LENGTH];
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      int next = topology.head(e);
      int cost = bearing.via(e) - onward + windows.collisions(LENGTH, e, next) * fullFines[LENGTH];
      if (cost < least) {
        least = cost;
        windows.set(agent, LENGTH, e, next);
      }
    }
  }

  /** Replaces an uncounted window by the cheapest one, if that costs at most {@code most}. */
  void choose(int agent, Bearing bearing, int most) {
    if (base <= ANY_COST) {
      Arrays.fill(costs, Integer.MAX_VALUE);
      base = Integer.MAX_VALUE;
    }
    base -= ANY_COST + 1;
    limit = Math.min(most, ANY_COST);
    size = 0;
    open.clear();
    reach(windows.vertex(agent, 0) * RING, 0, WAIT, NO_NODE);
    int exit = problem.vanishes() ? problem.goal(agent) : -1;
    int expansions = 0;
    for (int node = open.poll(); node != BucketQueue.EMPTY; node = open.poll()) {
      int state = nodes[node];
      int cost = open.polledKey();
      if (costs[state] == base + cost) {
        if (state % RING == LENGTH || state / RING == exit) {
          write(agent, node);
          break;
        }
        expand(node, cost, bearing);
        expansions++;
      }
    }
    work.accept((long) WORK_PER_EXPANSION * expansions + 2 * LENGTH);
  }

  private void expand(int node, int cost, Bearing bearing) {
    int vertex = nodes[node] / RING;
    int step = nodes[node] % RING + 1;
    int onward = bearing.onward(vertex);
    int waited = cost + loss(bearing, onward, WAIT);
    reach(vertex * RING + step, waited + fine(step, WAIT, vertex), WAIT, node);
    for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
      int next = topology.head(e);
      int moved = cost + bearing.via(e) - onward;
      if (moved <= limit && base + moved < costs[next * RING + step]) {
        reach(next * RING + step, moved + fine(step, e, next), e, node);
      }
    }
  }

  private int fine(int step, int move, int vertex) {
    return windows.collisions(step, move, vertex) > 0 ? fines[step] : 0;
  }

  private void reach(int state, int cost, int move, int parent) {
    if (cost > limit || base + cost >= costs[state]) {
      return;
    }
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    costs[state] = base + cost;
    nodes[size] = state;
    nodes[size + 1] = move;
    nodes[size + 2] = parent;
    open.add(cost, size);
    size += NODE;
  }

  private void write(int agent, int last) {
    for (int step = nodes[last] % RING + 1; step <= LENGTH; step++) {
      windows.set(agent, step, WAIT, nodes[last] / RING);
    }
    for (int node = last; node != NO_NODE; node = nodes[node + 2]) {
      windows.set(agent, nodes[node] % RING, nodes[node + 1], nodes[node] / RING);
    }
  }
}
