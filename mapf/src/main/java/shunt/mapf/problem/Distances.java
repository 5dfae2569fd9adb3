package shunt.mapf.problem;

import java.util.Arrays;

/**
 * Distances to or from one vertex. The breadth-first search goes only as far as it is asked. A
 * search that stays near its source stores only the pages it reaches; one that spreads takes two
 * bytes for each vertex. Any thread may ask.
 */
public final class Distances {
  /** Larger than any distance, and safe to add a time to. */
  public static final int UNREACHABLE = 1 << 29;

  /** The flat table is made once the search has reached one vertex in so many. */
  private static final int SPREAD = 256;

  /** The objects, the arrays' headers and a place in an {@link Atlas}. */
  private static final int OWN_BYTES = 256;

  private static final char[] NO_TABLE = {};

  private final Topology topology;
  private final int[] offsets;
  private final int[] neighbors;

  // Both tables hold each distance plus one. A racing reader sees 0 or the final value, and 0 takes
  // the lock. The pages serve until the flat table is made, and for what is too far for it.
  private final VertexTable paged;
  private char[] flat = NO_TABLE;

  private int[] frontier = new int[8];
  private int[] next = new int[8];
  private int frontierSize = 1;
  private int reached = 1;
  private int radius;
  private boolean torn;

  Distances(Topology topology, int source, boolean backwards) {
    this.topology = topology;
    offsets = topology.offsets(backwards);
    neighbors = topology.neighbors(backwards);
    paged = new VertexTable(topology);
    paged.set(source, 1);
    frontier[0] = source;
  }

  /** Returns the distances from every vertex to {@code goal}. */
  public static Distances to(Topology topology, int goal) {
    Atlas keeper = topology.keeper;
    return keeper == null ? new Distances(topology, goal, true) : keeper.toGoal(topology, goal);
  }

  /** Returns the distances from {@code start} to every vertex. */
  public static Distances from(Topology topology, int start) {
    return new Distances(topology, start, false);
  }

  /** Returns a vertex's distance, or {@link #UNREACHABLE}. */
  public int of(int vertex) {
    int known = stored(vertex);
    return known != 0 ? known - 1 : search(vertex);
  }

  private int stored(int vertex) {
    char[] table = flat;
    return vertex < table.length && table[vertex] != 0 ? table[vertex] : paged.get(vertex);
  }

  private synchronized int search(int vertex) {
    if (torn) {
      throw new OutOfMemoryError("the heap was full in the middle of this search");
    }
    torn = true;
    while (stored(vertex) == 0 && frontierSize > 0) {
      widen();
    }
    torn = false;
    return stored(vertex) == 0 ? UNREACHABLE : stored(vertex) - 1;
  }

  /** Returns whether a full heap broke off the search, which then cannot go on. */
  synchronized boolean isTorn() {
    return torn;
  }

  /** Returns the memory that the search has taken so far. */
  synchronized long bytes() {
    return OWN_BYTES + paged.bytes() + 2L * flat.length + 4L * (frontier.length + next.length);
  }

  private void widen() {
    radius++;
    boolean fits = radius < Character.MAX_VALUE;
    if (fits && flat.length == 0 && reached > topology.vertexCount() / SPREAD) {
      flat = paged.drainToChars(topology.vertexCount());
    }
    frontierSize = fits && flat.length > 0 ? widenFlat() : widenPaged();
    reached += frontierSize;
    int[] done = frontier;
    frontier = next;
    next = done;
  }

  private int widenFlat() {
    char[] table = flat;
    char value = (char) (radius + 1);
    int[] found = next;
    int size = 0;
    for (int i = 0; i < frontierSize; i++) {
      int first = offsets[frontier[i]];
      int end = offsets[frontier[i] + 1];
      if (size + end - first > found.length) {
        found = Arrays.copyOf(found, 2 * (size + end - first));
      }
      for (int e = first; e < end; e++) {
        int vertex = neighbors[e];
        if (table[vertex] == 0) {
          table[vertex] = value;
          found[size++] = vertex;
        }
      }
    }
    next = found;
    return size;
  }

  private int widenPaged() {
    int size = 0;
    for (int i = 0; i < frontierSize; i++) {
      for (int e = offsets[frontier[i]]; e < offsets[frontier[i] + 1]; e++) {
        int vertex = neighbors[e];
        if (stored(vertex) == 0) {
          paged.set(vertex, radius + 1);
          if (size == next.length) {
            next = Arrays.copyOf(next, 2 * size);
          }
          next[size++] = vertex;
        }
      }
    }
    return size;
  }
}
