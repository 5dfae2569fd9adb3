package shunt.mapf.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * A graph and the agents on it. An unreachable goal is legal, and makes it unsolvable; so does a
 * shared one, unless agents {@linkplain AtGoal#VANISH vanish}.
 *
 * @param graph where the agents move
 * @param agents the agents, in the order of a plan's paths
 */
public record Instance(Graph graph, List<Agent> agents) {
  /**
   * Checks the agents.
   *
   * @throws IllegalArgumentException if a start or goal is no vertex, two agents share a start, or
   *     there are more than {@link Limits#MAX_AGENTS}
   */
  public Instance {
    Objects.requireNonNull(graph, "graph");
    if (agents.size() > Limits.MAX_AGENTS) {
      throw new IllegalArgumentException(
          "an instance has at most " + Limits.MAX_AGENTS + " agents, not " + agents.size());
    }
    agents = List.copyOf(agents);
    BitSet starts = new BitSet();
    for (Agent agent : agents) {
      requireVertex(graph, agent, agent.start());
      requireVertex(graph, agent, agent.goal());
      if (starts.get(agent.start())) {
        throw new IllegalArgumentException(
            "agent " + agent.name() + " shares its start " + graph.name(agent.start()));
      }
      starts.set(agent.start());
    }
  }

  private static void requireVertex(Graph graph, Agent agent, int vertex) {
    if (vertex < 0 || vertex >= graph.vertexCount()) {
      throw new IllegalArgumentException(
          "agent " + agent.name() + " names vertex " + vertex + ", which the graph lacks");
    }
  }

  /** Returns a builder of an instance on {@code graph}. */
  public static Builder on(Graph graph) {
    return new Builder(graph);
  }

  /** Collects agents, which are named 0, 1, 2 and so on. */
  public static final class Builder {
    private final Graph graph;
    private final List<Agent> agents = new ArrayList<>();

    private Builder(Graph graph) {
      this.graph = Objects.requireNonNull(graph, "graph");
    }

    /** Adds an agent between two vertices. */
    public Builder agent(int start, int goal) {
      agents.add(new Agent(Integer.toString(agents.size()), start, goal));
      return this;
    }

    /** Adds an agent between two free cells of a {@link Grid}. */
    public Builder agent(int startX, int startY, int goalX, int goalY) {
      if (!(graph instanceof Grid grid)) {
        throw new IllegalArgumentException("a roadmap has no cells; name its vertices");
      }
      return agent(grid.vertex(startX, startY), grid.vertex(goalX, goalY));
    }

    /** Adds an agent between two named vertices of a {@link Roadmap}. */
    public Builder agent(String start, String goal) {
      if (!(graph instanceof Roadmap roadmap)) {
        throw new IllegalArgumentException("a grid's cells have no names; give x and y");
      }
      return agent(roadmap.vertex(start), roadmap.vertex(goal));
    }

    /** Returns the instance of the agents added so far. */
    public Instance build() {
      return new Instance(graph, agents);
    }
  }
}
