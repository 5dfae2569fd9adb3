package shunt.mapf.problem;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;

/**
 * What runs learn of a graph, whatever its agents: its components, and the distances to goals. A
 * run makes its own, unless someone {@linkplain #keep keeps} one for all runs on that graph.
 */
public final class Atlas {
  private static final Map<Graph, WeakReference<Atlas>> KEPT = new WeakHashMap<>();

  // What a graph, its regions and its topologies take together, rounded up.
  private static final int BYTES_PER_CELL = 4;
  private static final int BYTES_PER_FREE_CELL = 64;
  private static final int BYTES_PER_NAMED_VERTEX = 200;
  private static final int BYTES_PER_EDGE = 16;
  private static final int BYTES_PER_TOPOLOGY = 256;

  private final Graph graph;
  private final boolean kept;
  private final long graphBytes;
  private final Map<Integer, Topology> topologies = new HashMap<>();

  /** By the goal's vertex in the graph, the least recently used first. */
  private final Map<Integer, Distances> toGoals = new LinkedHashMap<>(16, 0.75f, true);

  private @Nullable Regions regions;
  private long bytes;
  private boolean changed = true;

  private Atlas(Graph graph, boolean kept) {
    this.graph = graph;
    this.kept = kept;
    graphBytes = kept ? bytesOf(graph) : 0;
  }

  /** Returns an atlas that runs on this very object share, for as long as the caller holds it. */
  public static Atlas keep(Graph graph) {
    Atlas atlas = new Atlas(graph, true);
    synchronized (KEPT) {
      KEPT.put(graph, new WeakReference<>(atlas));
    }
    return atlas;
  }

  static Atlas of(Graph graph) {
    synchronized (KEPT) {
      WeakReference<Atlas> reference = KEPT.get(graph);
      Atlas atlas = reference == null ? null : reference.get();
      return atlas == null ? new Atlas(graph, false) : atlas;
    }
  }

  synchronized Regions regions() {
    if (regions == null) {
      regions = new Regions(graph);
    }
    return regions;
  }

  /** Returns the component with this label in {@link #regions}. */
  synchronized Topology topology(int label) {
    Topology topology = topologies.get(label);
    if (topology == null) {
      topology = new Topology(graph, regions().vertices(label), regions().local);
      topology.keeper = kept ? this : null;
      topologies.put(label, topology);
      changed = true;
    }
    return topology;
  }

  synchronized Distances toGoal(Topology topology, int goal) {
    changed = true;
    Distances distances = toGoals.get(topology.original(goal));
    if (distances == null || distances.isTorn()) {
      distances = new Distances(topology, goal, true);
      toGoals.put(topology.original(goal), distances);
    }
    return distances;
  }

  /**
   * Drops the distances used longest ago until the atlas fits, or has none. Returns the bytes that
   * it then takes, its graph included.
   */
  public synchronized long shrinkTo(long capacity) {
    if (changed) {
      bytes = graphBytes + (long) BYTES_PER_TOPOLOGY * topologies.size();
      for (Distances distances : toGoals.values()) {
        bytes += distances.bytes();
      }
      changed = false;
    }
    Iterator<Distances> oldest = toGoals.values().iterator();
    while (bytes > capacity && oldest.hasNext()) {
      bytes -= oldest.next().bytes();
      oldest.remove();
    }
    return bytes;
  }

  private static long bytesOf(Graph graph) {
    if (graph instanceof Grid grid) {
      long pixels = grid.image().map(image -> (long) image.width() * image.height()).orElse(0L);
      return pixels
          + (long) BYTES_PER_CELL * grid.width() * grid.height()
          + (long) BYTES_PER_FREE_CELL * grid.vertexCount();
    }
    long bytes = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      bytes += BYTES_PER_NAMED_VERTEX + 2L * graph.name(vertex).length();
      bytes += (long) BYTES_PER_EDGE * graph.outDegree(vertex);
    }
    return bytes;
  }
}
