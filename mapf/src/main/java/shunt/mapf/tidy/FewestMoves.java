package shunt.mapf.tidy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Finds one agent's path of fewest moves among the others' {@link Stays}, by a deadline.
 *
 * <p>It is A* over the gaps, where waiting is free. A label is one way to reach a gap. Labels are
 * expanded by rising detour, which is the moves so far plus the distance left, less the agent's
 * whole distance. So a later label of the same gap has no fewer moves, and is worth expanding only
 * if it arrives earlier.
 */
final class FewestMoves {
  private static final int LABELS_PER_POLL = 1024;
  private static final int NONE = -1;

  /** Any arrival by the deadline will do, so nearness to the goal outweighs being early. */
  private static final long GREED = 8;

  private static final int VERTEX = 0;
  private static final int GAP = 1;
  private static final int ARRIVAL = 2;
  private static final int PARENT = 3;

  /** The label that was filed before this one under the same detour. */
  private static final int NEXT = 4;

  private final Problem problem;
  private final Topology topology;
  private final Stays stays;
  private final BooleanSupplier stop;
  private final long mostLabels;

  /** Five numbers for each label, which is named by the position of its first. */
  private final IntArrayList labels = new IntArrayList();

  /** The present detour's labels: first those that are early and near the goal. */
  private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();

  /** For a vertex that this search has reached: where its gaps begin in {@link #earliest}. */
  private final int[] firstGaps;

  /** For a gap: the earliest arrival of an expanded label. */
  private final IntArrayList earliest = new IntArrayList();

  private final IntArrayList reached = new IntArrayList();

  /** For each larger detour that is allowed: the label filed last. */
  private int[] filed = new int[0];

  private int detour;
  private int deadline;
  private long expanded;
  private boolean stopped;

  FewestMoves(Problem problem, Stays stays, BooleanSupplier stop, long mostLabels) {
    this.problem = problem;
    this.stays = stays;
    this.stop = stop;
    this.mostLabels = mostLabels;
    topology = problem.topology();
    firstGaps = new int[topology.vertexCount()];
    Arrays.fill(firstGaps, NONE);
  }

  /**
   * Returns a path with fewer than {@code moves} moves that ends by the deadline, or null if there
   * is none or the search was stopped. The agent must have no stay.
   */
  int @Nullable [] find(int agent, int moves, int deadline) {
    this.deadline = deadline;
    Distances toGoal = problem.toGoal(agent);
    int goal = problem.goal(agent);
    reset(moves - problem.shortest(agent));
    file(0, label(problem.start(agent), 0, 0, NONE));
    for (detour = 0; detour < filed.length; detour++) {
      for (int label = filed[detour]; label != NONE; label = labels.getInt(label + NEXT)) {
        enqueue(label, toGoal.of(labels.getInt(label + VERTEX)));
      }
      while (!open.isEmpty()) {
        int label = Integer.MAX_VALUE - (int) open.dequeueLong();
        int vertex = labels.getInt(label + VERTEX);
        int gap = labels.getInt(label + GAP);
        int arrival = labels.getInt(label + ARRIVAL);
        if (vertex == goal && (problem.vanishes() || gap == stays.lastGap(goal))) {
          return pathTo(label);
        }
        if (isEarliest(vertex, gap, arrival)) {
          if (++expanded % LABELS_PER_POLL == 0 && isStopped()) {
            return null;
          }
          markExpanded(vertex, gap, arrival);
          expand(label, vertex, gap, arrival, toGoal);
        }
      }
    }
    return null;
  }

  /** Returns whether the work or the time is used up. Once it is, it stays so. */
  boolean isStopped() {
    stopped = stopped || expanded >= mostLabels || stop.getAsBoolean();
    return stopped;
  }

  private void reset(int detours) {
    for (int i = 0; i < reached.size(); i++) {
      firstGaps[reached.getInt(i)] = NONE;
    }
    reached.clear();
    earliest.clear();
    labels.clear();
    open.clear();
    filed = new int[detours];
    Arrays.fill(filed, NONE);
  }

  private void expand(int label, int vertex, int gap, int arrival, Distances toGoal) {
    int distance = toGoal.of(vertex);
    int lastDeparture = stays.closes(vertex, gap);
    for (int edge = topology.firstOut(vertex); edge < topology.firstOut(vertex + 1); edge++) {
      int head = topology.head(edge);
      int left = toGoal.of(head);
      int headDetour = detour + 1 + left - distance;
      int latest = Math.min(lastDeparture + 1, deadline - left);
      if (headDetour >= filed.length || latest <= arrival) {
        continue;
      }
      for (int g = stays.startingBefore(head, arrival + 2); g <= stays.lastGap(head); g++) {
        int time = Math.max(arrival + 1, stays.opens(head, g));
        if (time > latest) {
          break;
        }
        if (time <= stays.closes(head, g)
            && isEarliest(head, g, time)
            && !stays.isSwap(vertex, gap, head, g, time)) {
          int child = label(head, g, time, label);
          if (headDetour == detour) {
            enqueue(child, left);
          } else {
            file(headDetour, child);
          }
        }
      }
    }
  }

  private int label(int vertex, int gap, int arrival, int parent) {
    int label = labels.size();
    labels.add(vertex);
    labels.add(gap);
    labels.add(arrival);
    labels.add(parent);
    labels.add(NONE);
    return label;
  }

  private void file(int itsDetour, int label) {
    labels.set(label + NEXT, filed[itsDetour]);
    filed[itsDetour] = label;
  }

  private void enqueue(int label, int left) {
    long rank = labels.getInt(label + ARRIVAL) + GREED * left;
    open.enqueue(rank << 32 | (Integer.MAX_VALUE - label));
  }

  private boolean isEarliest(int vertex, int gap, int arrival) {
    return firstGaps[vertex] == NONE || arrival < earliest.getInt(firstGaps[vertex] + gap);
  }

  private void markExpanded(int vertex, int gap, int arrival) {
    if (firstGaps[vertex] == NONE) {
      firstGaps[vertex] = earliest.size();
      reached.add(vertex);
      for (int g = 0; g <= stays.lastGap(vertex); g++) {
        earliest.add(Stays.FOR_EVER);
      }
    }
    earliest.set(firstGaps[vertex] + gap, arrival);
  }

  private int[] pathTo(int last) {
    int[] path = new int[labels.getInt(last + ARRIVAL) + 1];
    int end = path.length;
    for (int label = last; label != NONE; label = labels.getInt(label + PARENT)) {
      int arrival = labels.getInt(label + ARRIVAL);
      Arrays.fill(path, arrival, end, labels.getInt(label + VERTEX));
      end = arrival;
    }
    return path;
  }
}
