package shunt.mapf.prove.joint;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * The states of one agent, numbered as a search meets them, so that a few bits name one even on a
 * large map. A place is a vertex from which the goal can be reached, or {@link #PARKED}.
 */
final class Places {
  /** On the goal for ever or vanished, and no longer paying for time. */
  static final int PARKED = 0;

  /** The vertex of an agent that has vanished. */
  static final int NOWHERE = -1;

  private static final int[] UNKNOWN = {};

  private final Topology topology;
  private final Distances toGoal;
  private final boolean parks;
  private final boolean vanishes;
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
  private int[] vertices = new int[16];
  private int[] distances = new int[16];
  private final List<int[]> successors = new ArrayList<>();

  /** An agent need not park where waiting is free, as it is for the makespan. */
  Places(Problem problem, int agent, boolean parks) {
    topology = problem.topology();
    toGoal = problem.toGoal(agent);
    this.parks = parks;
    vanishes = problem.vanishes();
    vertices[PARKED] = vanishes ? NOWHERE : problem.goal(agent);
    successors.add(new int[] {PARKED});
  }

  int count() {
    return successors.size();
  }

  int vertex(int place) {
    return vertices[place];
  }

  int distance(int place) {
    return distances[place];
  }

  int of(int vertex) {
    if (!numbers.containsKey(vertex)) {
      numbers.put(vertex, count());
      vertices = IntArrays.grow(vertices, count() + 1);
      distances = IntArrays.grow(distances, count() + 1);
      vertices[count()] = vertex;
      distances[count()] = toGoal.of(vertex);
      successors.add(UNKNOWN);
    }
    return numbers.get(vertex);
  }

  /** Returns where the agent can be one step later. */
  int[] after(int place) {
    if (vanishes && distance(place) == 0) {
      // Nobody gains if an agent stays when it could go.
      return successors.get(PARKED);
    }
    if (successors.get(place).length == 0) {
      IntArrayList next = IntArrayList.of(place);
      if (parks && distance(place) == 0) {
        next.add(PARKED);
      }
      int vertex = vertex(place);
      for (int edge = topology.firstOut(vertex); edge < topology.firstOut(vertex + 1); edge++) {
        if (toGoal.of(topology.head(edge)) != Distances.UNREACHABLE) {
          next.add(of(topology.head(edge)));
        }
      }
      successors.set(place, next.toIntArray());
    }
    return successors.get(place);
  }
}
