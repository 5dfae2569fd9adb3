package shunt.mapf.certificate.cores;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.certificate.rules.World;

/**
 * Finds the node of a place among those of one time. An entry counts only if it names a node of
 * that time which is on that place, so old entries never have to be cleared.
 */
public final class Finder {
  static final int NONE = -1;

  /** By place, plus one to make room for {@link World#NOWHERE}. */
  private final int[] nodes;

  public Finder(World world) {
    nodes = new int[world.graph().vertexCount() + 1];
  }

  /** Returns the node of a place among those from {@code first} on, adding it if there is none. */
  int findOrAdd(int place, IntArrayList places, int first) {
    int node = nodes[place + 1];
    if (node < first || node >= places.size() || places.getInt(node) != place) {
      node = places.size();
      nodes[place + 1] = node;
      places.add(place);
    }
    return node;
  }

  /** Prepares {@link #find} for one time of one diagram. */
  void load(Diagram diagram, int time) {
    for (int node = diagram.first(time); node < diagram.first(time + 1); node++) {
      nodes[diagram.place(node) + 1] = node;
    }
  }

  /** Returns the node on a vertex, in the diagram and at the time last loaded, or {@link #NONE}. */
  int find(Diagram diagram, int time, int vertex) {
    int node = nodes[vertex + 1];
    boolean inLayer = node >= diagram.first(time) && node < diagram.first(time + 1);
    return vertex != World.NOWHERE && inLayer && diagram.place(node) == vertex ? node : NONE;
  }
}
