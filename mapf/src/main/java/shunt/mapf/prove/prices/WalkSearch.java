package shunt.mapf.prove.prices;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;

/**
 * Finds an agent's cheapest walk at the posted prices. It goes forward one time at a go, and keeps
 * only the vertices from which the cheapest walk known could still be beaten. Time itself has a
 * price, so that ends without a horizon.
 */
final class WalkSearch {

  /** An offer holds the tolls paid above, and below them the position in the layer before. */
  private static final int POSITION_BITS = 24;

  static final int MOST_VERTICES = 1 << POSITION_BITS;

  private static final long NO_OFFER = Long.MAX_VALUE;
  private static final int REPORT_TICKS = 100_000;

  /** A search this large ends, with the least estimate that is still open as its answer. */
  private static final int MOST_NODES = 1 << 22;

  private static final int[] NO_WALK = {};

  private final Problem problem;
  private final Steps steps;
  private final Tolls tolls;
  private final Arrivals arrivals;
  private final LongConsumer spend;
  private final long[] offers;
  private final int[] reached;
  private final long[] paid;
  private final long[] estimates;
  private final long[] ranked;

  /** The nodes of all layers, each a vertex and the node before it. */
  private int[] vertices = new int[64];

  private int[] parents = new int[64];
  private int layerStart;
  private int layerSize;
  private long ticks;
  private int[] walk = NO_WALK;

  WalkSearch(Problem problem, Tolls tolls, Arrivals arrivals, LongConsumer spend) {
    this.problem = problem;
    steps = tolls.steps;
    this.tolls = tolls;
    this.arrivals = arrivals;
    this.spend = spend;
    offers = new long[steps.vertexCount()];
    Arrays.fill(offers, NO_OFFER);
    reached = new int[offers.length + 1];
    paid = new long[offers.length];
    estimates = new long[offers.length];
    ranked = new long[offers.length];
  }

  /** Returns the walk that the last search found, or an empty one if none beat the known one. */
  int[] walk() {
    return walk;
  }

  /**
   * Returns the least bill that it finds for the agent whose arrivals were read last. An {@link
   * Scout#EXACT} search returns a bill that no walk beats.
   *
   * @param known a walk whose bill is {@code ceiling}; among equals, walks near it are preferred
   * @param width how many of the most promising vertices are kept at each time
   */
  long search(int agent, int[] known, long ceiling, int width) {
    Distances toGoal = problem.toGoal(agent);
    int goal = problem.goal(agent);
    boolean leaves = problem.vanishes() && steps.leavingTakesAStep();
    long best = ceiling;
    int last = -1;
    int arrival = 0;

    layerStart = 0;
    layerSize = 0;
    reached[0] = problem.start(agent);
    offers[reached[0]] = 0;
    for (int time = 0, count = 1; count > 0; time++) {
      int previous = layerStart;
      layerStart += layerSize;
      long offer = offers[goal];
      if (offer != NO_OFFER) {
        long bill = (offer >> POSITION_BITS) + arrivals.at(time);
        bill += leaves ? tolls.of(steps.first[goal], time + 1) : 0;
        if (bill < best) {
          best = bill;
          last = previous + position(offer);
          arrival = time;
        }
      }
      keep(count, toGoal, time, best, previous);
      ticks += 8 + count + 2L * layerSize;
      if (layerSize > width) {
        narrow(width);
      }
      if (ticks > REPORT_TICKS) {
        report();
      }
      if (layerStart > MOST_NODES) {
        for (int i = 0; i < layerSize; i++) {
          best = Math.min(best, estimates[i]);
        }
        break;
      }
      moveToFront(known[Math.min(time, known.length - 1)]);
      count = offerSteps(time + 1);
    }
    walk = last < 0 ? NO_WALK : trace(last, arrival, goal);
    report();
    return best;
  }

  private void report() {
    spend.accept(ticks);
    ticks = 0;
  }

  private static int position(long offer) {
    return (int) offer & (MOST_VERTICES - 1);
  }

  /** Makes the next layer of the vertices reached, and clears their offers. */
  private void keep(int count, Distances toGoal, int time, long best, int previous) {
    vertices = IntArrays.grow(vertices, layerStart + count);
    parents = IntArrays.grow(parents, layerStart + count);
    int size = 0;
    for (int i = 0; i < count; i++) {
      int vertex = reached[i];
      long offer = offers[vertex];
      offers[vertex] = NO_OFFER;
      int distance = toGoal.of(vertex);
      long estimate = (offer >> POSITION_BITS) + arrivals.from(time + distance);
      vertices[layerStart + size] = vertex;
      parents[layerStart + size] = previous + position(offer);
      paid[size] = offer >> POSITION_BITS;
      estimates[size] = estimate;
      size += estimate < best && distance != Distances.UNREACHABLE ? 1 : 0;
    }
    layerSize = size;
  }

  private void narrow(int width) {
    for (int i = 0; i < layerSize; i++) {
      ranked[i] = estimates[i] << POSITION_BITS | i;
    }
    long worst = select(ranked, layerSize, width - 1);
    int size = 0;
    for (int i = 0; i < layerSize; i++) {
      vertices[layerStart + size] = vertices[layerStart + i];
      parents[layerStart + size] = parents[layerStart + i];
      paid[size] = paid[i];
      size += (estimates[i] << POSITION_BITS | i) <= worst ? 1 : 0;
    }
    layerSize = size;
  }

  /** Returns the value that would have this index if the distinct values were sorted. */
  private static long select(long[] values, int count, int index) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      long pivot = values[index];
      values[index] = values[high];
      int below = low;
      for (int i = low; i < high; i++) {
        long value = values[i];
        values[i] = values[below];
        values[below] = value;
        below += value < pivot ? 1 : 0;
      }
      values[high] = values[below];
      values[below] = pivot;
      low = below <= index ? below + 1 : low;
      high = below >= index ? below - 1 : high;
    }
    return values[index];
  }

  /** Ties go to the front of a layer, so this makes new walks leave the known one late. */
  private void moveToFront(int vertex) {
    for (int i = 0; i < layerSize; i++) {
      if (vertices[layerStart + i] == vertex) {
        IntArrays.swap(vertices, layerStart, layerStart + i);
        IntArrays.swap(parents, layerStart, layerStart + i);
        LongArrays.swap(paid, 0, i);
        return;
      }
    }
  }

  /** Offers each step from the layer to the vertex where it ends, and counts those vertices. */
  private int offerSteps(int time) {
    char[][] row = tolls.endingAt(time);
    int[] first = steps.first;
    int[] heads = steps.heads;
    int count = 0;
    for (int i = 0; i < layerSize; i++) {
      int vertex = vertices[layerStart + i];
      char[] page = row[vertex >> Tolls.PAGE_BITS];
      int base = tolls.firstStep(vertex >> Tolls.PAGE_BITS);
      long sofar = paid[i] << POSITION_BITS | i;
      for (int step = first[vertex], end = first[vertex + 1]; step < end; step++) {
        int head = heads[step];
        long old = offers[head];
        long gain = sofar + ((long) page[step - base] << POSITION_BITS) - old;
        // Neither the first offer nor the best is predictable, so both are found without a branch.
        offers[head] = old + (gain & (gain >> 63));
        reached[count] = head;
        count += (int) ((old + 1) >>> 63);
      }
    }
    return count;
  }

  private int[] trace(int beforeLast, int arrival, int goal) {
    int[] path = new int[arrival + 1];
    path[arrival] = goal;
    for (int time = arrival - 1, node = beforeLast; time >= 0; time--, node = parents[node]) {
      path[time] = vertices[node];
    }
    return path;
  }
}
