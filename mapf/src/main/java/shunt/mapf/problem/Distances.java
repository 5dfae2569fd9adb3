package shunt.mapf.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Distances to or from one vertex. The breadth-first search goes only as far as it is asked, and
 * stores only the pages it reaches. Any thread may ask.
 */
public final class Distances {
  /** Larger than any distance, and safe to add a time to. */
  public static final int UNREACHABLE = 1 << 29;

  private static final int PAGE_BITS = 8;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final Topology topology;
  private final boolean backwards;

  /** Each distance plus one. A racing reader sees 0 or the final value, and 0 takes the lock. */
  private final int[][] pages;

  private IntArrayList frontier = new IntArrayList();
  private IntArrayList next = new IntArrayList();
  private int radius;

  private Distances(Topology topology, int source, boolean backwards) {
    this.topology = topology;
    this.backwards = backwards;
    pages = new int[(topology.vertexCount() >> PAGE_BITS) + 1][];
    reach(source, frontier);
  }

  /** Returns the distances from every vertex to {@code goal}. */
  public static Distances to(Topology topology, int goal) {
    return new Distances(topology, goal, true);
  }

  /** Returns the distances from {@code start} to every vertex. */
  public static Distances from(Topology topology, int start) {
    return new Distances(topology, start, false);
  }

  /** Returns a vertex's distance, or {@link #UNREACHABLE}. */
  public int of(int vertex) {
    int stored = stored(vertex);
    return stored != 0 ? stored - 1 : search(vertex);
  }

  private int stored(int vertex) {
    int[] page = pages[vertex >> PAGE_BITS];
    return page == null ? 0 : page[vertex & PAGE_MASK];
  }

  private synchronized int search(int vertex) {
    while (stored(vertex) == 0 && !frontier.isEmpty()) {
      widen();
    }
    return stored(vertex) == 0 ? UNREACHABLE : stored(vertex) - 1;
  }

  private void widen() {
    radius++;
    for (int i = 0; i < frontier.size(); i++) {
      int vertex = frontier.getInt(i);
      if (backwards) {
        for (int e = topology.firstIn(vertex); e < topology.firstIn(vertex + 1); e++) {
          reach(topology.tail(e), next);
        }
      } else {
        for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
          reach(topology.head(e), next);
        }
      }
    }
    IntArrayList done = frontier;
    frontier = next;
    next = done;
    next.clear();
  }

  private void reach(int vertex, IntArrayList reached) {
    int[] page = pages[vertex >> PAGE_BITS];
    if (page == null) {
      page = new int[PAGE_MASK + 1];
      pages[vertex >> PAGE_BITS] = page;
    }
    if (page[vertex & PAGE_MASK] == 0) {
      page[vertex & PAGE_MASK] = radius + 1;
      reached.add(vertex);
    }
  }
}
