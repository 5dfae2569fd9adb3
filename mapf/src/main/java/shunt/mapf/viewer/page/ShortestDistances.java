package shunt.mapf.viewer.page;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/**
 * Each agent's distance to its goal, by A*. A step raises the estimate of a path's length by 0 or 2
 * on a grid, and always by 1 on a roadmap, so two stacks make the priority queue.
 */
public final class ShortestDistances {
  public static final int UNREACHABLE = -1;

  private final Graph graph;
  private final int[] closedInSearch;
  private int search;

  private ShortestDistances(Graph graph) {
    this.graph = graph;
    this.closedInSearch = new int[graph.vertexCount()];
  }

  /** Returns the distances in the order of the agents. */
  public static int[] of(Instance instance) {
    ShortestDistances searcher = new ShortestDistances(instance.graph());
    int[] distances = new int[instance.agents().size()];
    for (int index = 0; index < distances.length; index++) {
      Agent agent = instance.agents().get(index);
      distances[index] = searcher.between(agent.start(), agent.goal());
    }
    return distances;
  }

  private int between(int start, int goal) {
    search++;
    int rise = graph instanceof Grid ? 2 : 1;
    IntArrayList open = IntArrayList.of(start);
    for (int length = estimate(start, goal); !open.isEmpty(); length += rise) {
      IntArrayList longer = new IntArrayList();
      while (!open.isEmpty()) {
        int vertex = open.popInt();
        if (vertex == goal) {
          return length;
        }
        if (closedInSearch[vertex] != search) {
          closedInSearch[vertex] = search;
          int remaining = estimate(vertex, goal);
          for (int i = 0; i < graph.outDegree(vertex); i++) {
            int next = graph.successor(vertex, i);
            if (closedInSearch[next] != search) {
              (estimate(next, goal) < remaining ? open : longer).add(next);
            }
          }
        }
      }
      open = longer;
    }
    return UNREACHABLE;
  }

  private int estimate(int from, int to) {
    return graph instanceof Grid grid
        ? Math.abs(grid.x(from) - grid.x(to)) + Math.abs(grid.y(from) - grid.y(to))
        : 0;
  }
}
