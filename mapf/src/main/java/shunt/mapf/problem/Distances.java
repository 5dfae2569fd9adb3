package shunt.mapf.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Distances to or from one vertex. The breadth-first search goes only as far as it is asked, and
 * stores only the pages it reaches. Any thread may ask.
 */
public final class Distances {
  /** Larger than any distance, and safe to add a time to. */
  public static final int UNREACHABLE = 1 << 29;

  private final Topology topology;
  private final boolean backwards;

  /** Each distance plus one. A racing reader sees 0 or the final value, and 0 takes the lock. */
  private final VertexTable stored;

  private IntArrayList frontier = new IntArrayList();
  private IntArrayList next = new IntArrayList();
  private int radius;

  private Distances(Topology topology, int source, boolean backwards) {
    this.topology = topology;
    this.backwards = backwards;
    stored = new VertexTable(topology);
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
    int known = stored.get(vertex);
    return known != 0 ? known - 1 : search(vertex);
  }

  private synchronized int search(int vertex) {
    while (stored.get(vertex) == 0 && !frontier.isEmpty()) {
      widen();
    }
    return stored.get(vertex) == 0 ? UNREACHABLE : stored.get(vertex) - 1;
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
    if (stored.get(vertex) == 0) {
      stored.set(vertex, radius + 1);
      reached.add(vertex);
    }
  }
}
