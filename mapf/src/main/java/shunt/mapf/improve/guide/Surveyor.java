package shunt.mapf.improve.guide;

import static shunt.mapf.improve.guide.Bearing.STEP;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.route.BucketQueue;

/**
 * Fills a {@link Bearing} by A* from the goal back to the agent and a little beyond. Besides the
 * edges' costs it charges for crossing another agent's goal after that agent is due there, the more
 * the later.
 */
final class Surveyor {
  /** The search covers the routes that cost this much more than the best. */
  private static final int MARGIN = 8 * STEP;

  /** The steps that an agent in a crowd is expected to take for each edge. */
  private static final double PACE = 1.3;

  /** A goal is charged for this many steps before its agent is due, as the times are guesses. */
  private static final double LEAD = 5;

  // The toll on a goal, in steps: at first, its rise with each step of time, and at most.
  private static final double FIRST_TOLL = 0.5;
  private static final double TOLL_RISE = 0.1;
  private static final double MOST_TOLL = 16;

  private static final int NEVER = Integer.MAX_VALUE;
  private static final int WORK_PER_VERTEX = 5;

  private final Problem problem;
  private final Topology topology;
  private final LongConsumer work;

  /** The number among the leaving edges of each entering one. */
  private final int[] leaving;

  /** When an agent is expected to park on each vertex. */
  private final int[] due;

  /** For each vertex, an agent whose goal is near it. Its distances serve as a landmark's. */
  private final int[] landmarks;

  private final BucketQueue open = new BucketQueue();

  // The survey at hand.
  private char[] table = {};
  private Distances landmark;
  private int landmarkDistance;

  Surveyor(Problem problem, LongConsumer work) {
    this.problem = problem;
    this.work = work;
    topology = problem.topology();
    leaving = new int[topology.edgeCount()];
    for (int vertex = 0; vertex < topology.vertexCount(); vertex++) {
      for (int e = topology.firstIn(vertex); e < topology.firstIn(vertex + 1); e++) {
        leaving[e] = topology.edge(topology.tail(e), vertex);
      }
    }
    due = new int[topology.vertexCount()];
    Arrays.fill(due, NEVER);
    landmarks = nearestGoals(problem);
    landmark = problem.toGoal(0);
  }

  private static int[] nearestGoals(Problem problem) {
    Topology topology = problem.topology();
    int[] nearest = new int[topology.vertexCount()];
    Arrays.fill(nearest, -1);
    IntArrayList queue = new IntArrayList();
    for (int agent = 0; agent < problem.agentCount(); agent++) {
      nearest[problem.goal(agent)] = agent;
      queue.add(problem.goal(agent));
    }
    for (int i = 0; i < queue.size(); i++) {
      int vertex = queue.getInt(i);
      for (int e = topology.firstIn(vertex); e < topology.firstIn(vertex + 1); e++) {
        if (nearest[topology.tail(e)] < 0) {
          nearest[topology.tail(e)] = nearest[vertex];
          queue.add(topology.tail(e));
        }
      }
    }
    return nearest;
  }

  /** Expects an agent home after a route of this many edges. */
  void expect(int agent, int edges) {
    if (!problem.vanishes()) {
      due[problem.goal(agent)] = (int) (PACE * edges - LEAD);
    }
  }

  /** Surveys for an agent that is on {@code vertex} at time {@code now}. */
  void survey(int agent, Bearing bearing, char[] edgeCosts, int vertex, int now) {
    table = bearing.begin(edgeCosts);
    landmark = problem.toGoal(topology.isUndirected() ? landmarks[vertex] : agent);
    landmarkDistance = landmark.of(vertex);
    open.clear();
    reach(problem.goal(agent), 0, stepsTo(problem.goal(agent)));
    int settled = 0;
    for (int to = open.poll(); to != BucketQueue.EMPTY; to = open.poll()) {
      if (open.polledKey() > table[vertex] + MARGIN) {
        break;
      }
      if (open.polledKey() == table[to] + STEP * stepsTo(to)) {
        expand(to, edgeCosts, now);
        settled++;
      }
    }
    bearing.finish(vertex);
    work.accept((long) WORK_PER_VERTEX * settled + table.length / 64);
  }

  private void expand(int to, char[] edgeCosts, int now) {
    int cost = table[to];
    for (int e = topology.firstIn(to), end = topology.firstIn(to + 1); e < end; e++) {
      int from = topology.tail(e);
      int next = cost + edgeCosts[leaving[e]];
      if (next < table[from]) {
        int steps = stepsTo(from);
        int toll = due[from] == NEVER ? 0 : parkingToll(now + PACE * steps - due[from]);
        reach(from, next + toll, steps);
      }
    }
  }

  /** Returns a lower bound on the agent's distance to a vertex, by the triangle inequality. */
  private int stepsTo(int vertex) {
    int closer = landmarkDistance - landmark.of(vertex);
    return Math.min(
        Bearing.UNKNOWN, topology.isUndirected() ? Math.abs(closer) : Math.max(0, closer));
  }

  private static int parkingToll(double late) {
    return late <= 0 ? 0 : (int) (STEP * Math.min(MOST_TOLL, FIRST_TOLL + TOLL_RISE * late));
  }

  private void reach(int vertex, int cost, int steps) {
    if (cost < table[vertex]) {
      table[vertex] = (char) cost;
      open.add(cost + STEP * steps, vertex);
    }
  }
}
