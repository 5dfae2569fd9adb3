package shunt.mapf.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

/** Reasons, found without search, why no plan exists. Each holds under both conflict rules. */
public final class Obstructions {
  private static final int NONE = -1;

  private Obstructions() {}

  /** Finds a goal where two agents would stay, or that lies in another component than its agent. */
  public static Optional<String> amongGoals(
      Instance instance, Components components, AtGoal atGoal) {
    Graph graph = instance.graph();
    Map<Integer, Agent> owners = new HashMap<>();
    for (Agent agent : instance.agents()) {
      Agent other = owners.put(agent.goal(), agent);
      if (other != null && atGoal == AtGoal.STAY) {
        return Optional.of(
            "agents "
                + other.name()
                + " and "
                + agent.name()
                + " share the goal "
                + graph.name(agent.goal()));
      }
      if (!components.holdsGoal(agent)) {
        return Optional.of(unreachable(agent, graph));
      }
    }
    return Optional.empty();
  }

  /** Says that no path leads an agent to its goal. */
  public static String unreachable(Agent agent, Graph graph) {
    return "agent "
        + agent.name()
        + " cannot reach its goal "
        + graph.name(agent.goal())
        + " from "
        + graph.name(agent.start());
  }

  /**
   * Finds agents that would have to pass each other in a component that is one corridor or ring.
   */
  public static Optional<String> inOrder(Problem problem) {
    Topology topology = problem.topology();
    int first = 0;
    boolean ring = true;
    int[] neighbors = new int[3];
    for (int vertex = 0; vertex < topology.vertexCount(); vertex++) {
      int count = neighbors(topology, vertex, neighbors);
      if (count > 2) {
        return Optional.empty();
      }
      if (count < 2 && ring) {
        ring = false;
        first = vertex;
      }
    }
    int[] positions = positionsAlong(topology, first);
    int[] byStart = inLine(problem, positions, true);
    if (problem.vanishes()) {
      return ring ? Optional.empty() : lastInCorridor(problem, positions, byStart);
    }
    int[] byGoal = inLine(problem, positions, false);
    return ring ? onRing(problem, byStart, byGoal) : inCorridor(problem, byStart, byGoal);
  }

  private static Optional<String> inCorridor(Problem problem, int[] byStart, int[] byGoal) {
    int i = Arrays.mismatch(byStart, byGoal);
    if (i < 0) {
      return Optional.empty();
    }
    return Optional.of(cannotPass(problem, byStart[i], byGoal[i]));
  }

  /**
   * Lets each agent vanish that can reach its goal with those before it on one side and the rest on
   * the other. That only makes room, so whoever is left can never arrive.
   */
  private static Optional<String> lastInCorridor(Problem problem, int[] positions, int[] line) {
    int count = line.length;
    int before;
    do {
      before = count;
      count = 0;
      for (int i = 0; i < before; i++) {
        int goal = positions[problem.goal(line[i])];
        if (goal < count || goal > positions.length - (before - i)) {
          line[count++] = line[i];
        }
      }
    } while (count < before);
    if (count == 0) {
      return Optional.empty();
    }
    // The first lacks room ahead and the last behind, so somewhere two of them face each other.
    int second = 1;
    while (positions[problem.goal(line[second])] >= second) {
      second++;
    }
    return Optional.of(cannotPass(problem, line[second - 1], line[second]));
  }

  private static String cannotPass(Problem problem, int agent, int other) {
    return "agents "
        + problem.agentName(agent)
        + " and "
        + problem.agentName(other)
        + " would have to pass each other in a corridor with no side cell";
  }

  private static Optional<String> onRing(Problem problem, int[] byStart, int[] byGoal) {
    int shift = 0;
    while (byGoal[shift] != byStart[0]) {
      shift++;
    }
    for (int i = 1; i < byStart.length; i++) {
      int expected = byGoal[(i + shift) % byGoal.length];
      if (byStart[i] != expected) {
        return Optional.of(
            "agents "
                + problem.agentName(byStart[0])
                + ", "
                + problem.agentName(byStart[i])
                + " and "
                + problem.agentName(expected)
                + " would have to change their order on a ring");
      }
    }
    return Optional.empty();
  }

  /**
   * Collects a vertex's distinct neighbours in either direction, stopping when the array is full.
   */
  private static int neighbors(Topology topology, int vertex, int[] found) {
    int out = topology.outDegree(vertex);
    int in = topology.firstIn(vertex + 1) - topology.firstIn(vertex);
    int count = 0;
    for (int i = 0; i < out + in && count < found.length; i++) {
      int neighbor =
          i < out
              ? topology.head(topology.firstOut(vertex) + i)
              : topology.tail(topology.firstIn(vertex) + i - out);
      if (i < out || topology.edge(vertex, neighbor) == Topology.NO_EDGE) {
        found[count++] = neighbor;
      }
    }
    return count;
  }

  private static int[] positionsAlong(Topology topology, int first) {
    int[] positions = new int[topology.vertexCount()];
    Arrays.fill(positions, NONE);
    int[] neighbors = new int[2];
    int vertex = first;
    for (int position = 0; position < positions.length; position++) {
      positions[vertex] = position;
      int count = neighbors(topology, vertex, neighbors);
      vertex = count == 2 && positions[neighbors[0]] != NONE ? neighbors[1] : neighbors[0];
    }
    return positions;
  }

  private static int[] inLine(Problem problem, int[] positions, boolean atStart) {
    long[] ranked = new long[problem.agentCount()];
    for (int a = 0; a < ranked.length; a++) {
      ranked[a] = (long) positions[atStart ? problem.start(a) : problem.goal(a)] << 32 | a;
    }
    Arrays.sort(ranked);
    int[] agents = new int[ranked.length];
    for (int i = 0; i < agents.length; i++) {
      agents[i] = (int) ranked[i];
    }
    return agents;
  }
}
