package shunt.mapf.improve.guide;

import static shunt.mapf.improve.guide.Bearing.STEP;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Global guidance: gives each agent a {@link Bearing} with tolls for the routes that the others are
 * likely to take. Going against their flow costs most, so that lanes form.
 */
final class Traffic {
  /** Tolls are set anew for each of so many parts of the fleet. */
  private static final int BATCHES = 16;

  // The toll, in steps, for each agent per step of time that enters the same vertex, and that
  // takes the opposite edge.
  private static final double CROWDING = 1.2;
  private static final double ONCOMING = 3;

  private static final int MOST_EDGE_COST = 48 * STEP;

  /** The most costs stored, at two bytes each. The agents beyond that keep plain distances. */
  private static final long MOST_ENTRIES = 100_000_000;

  private final Problem problem;
  private final Topology topology;
  private final LongConsumer work;
  private final Surveyor surveyor;
  private final Bearing[] bearings;
  private final int[] opposites;
  private final int[][] routes;
  private final int[] edgeFlows;
  private final int[] vertexFlows;

  /** The time over which a flow spreads: about the length of the route that a step is part of. */
  private final double duration;

  private char[] edgeCosts = {};

  Traffic(Problem problem, int[] opposites, LongConsumer work) {
    this.problem = problem;
    this.opposites = opposites;
    this.work = work;
    topology = problem.topology();
    surveyor = new Surveyor(problem, work);
    bearings = new Bearing[problem.agentCount()];
    routes = new int[bearings.length][0];
    edgeFlows = new int[topology.edgeCount() + 1];
    vertexFlows = new int[topology.vertexCount()];
    double squares = 0;
    for (int agent = 0; agent < bearings.length; agent++) {
      bearings[agent] = new Bearing(topology, problem.toGoal(agent));
      surveyor.expect(agent, problem.shortest(agent));
      squares += (double) problem.shortest(agent) * problem.shortest(agent);
    }
    duration = 8 + squares / (double) Math.max(1, problem.shortestSum());
  }

  /** Returns the number of agents that get tolls. */
  static int tolled(Problem problem) {
    return (int) Math.min(problem.agentCount(), MOST_ENTRIES / problem.topology().vertexCount());
  }

  Bearing bearing(int agent) {
    return bearings[agent];
  }

  /** Lets every agent choose its route again, in view of the others' routes. */
  void assign() {
    int tolled = tolled(problem);
    for (int batch = 0; batch < BATCHES; batch++) {
      for (int agent = batch; agent < routes.length; agent += BATCHES) {
        load(routes[agent], -1);
      }
      setTolls();
      for (int agent = batch; agent < routes.length; agent += BATCHES) {
        if (agent < tolled) {
          surveyor.survey(agent, bearings[agent], edgeCosts, problem.start(agent), 0);
        }
        routes[agent] = trace(agent);
        load(routes[agent], 1);
        surveyor.expect(agent, routes[agent].length);
      }
    }
  }

  /** Surveys again for an agent that has been pushed to the edge of its bearing. */
  void follow(int agent, int vertex, int now) {
    if (!bearings[agent].covers(vertex)) {
      surveyor.survey(agent, bearings[agent], edgeCosts, vertex, now);
    }
  }

  /** Makes a new array, as the bearings keep the costs that they were made with. */
  private void setTolls() {
    edgeCosts = new char[topology.edgeCount()];
    for (int edge = 0; edge < edgeCosts.length; edge++) {
      double toll =
          CROWDING * vertexFlows[topology.head(edge)] + ONCOMING * edgeFlows[opposites[edge]];
      edgeCosts[edge] = (char) Math.min(MOST_EDGE_COST, Math.round(STEP * (1 + toll / duration)));
    }
    work.accept(edgeCosts.length);
  }

  private int[] trace(int agent) {
    IntArrayList route = new IntArrayList();
    for (int vertex = problem.start(agent); vertex != problem.goal(agent); ) {
      route.add(bearings[agent].bestEdge(vertex));
      vertex = topology.head(route.topInt());
    }
    work.accept(5L * route.size());
    return route.toIntArray();
  }

  private void load(int[] route, int sign) {
    for (int edge : route) {
      edgeFlows[edge] += sign;
      vertexFlows[topology.head(edge)] += sign;
    }
  }
}
