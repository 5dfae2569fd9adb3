package shunt.mapf.improve.guide;

import static shunt.mapf.improve.guide.Bearing.STEP;

import java.util.Arrays;
import java.util.function.LongConsumer;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Fills a {@link Bearing} by Dijkstra's search back from the goal. Besides the edges' costs it
 * charges for crossing another agent's goal after that agent is due there, the more the later.
 */
final class Surveyor {
  /** No edge may cost more. */
  static final int MOST_EDGE_COST = 48 * STEP;

  /** How far the search goes beyond the agent, which may be pushed back. */
  static final int MARGIN = 16 * STEP;

  /** The steps that an agent in a crowd is expected to take for each edge. */
  private static final double PACE = 1.3;

  /** A goal is charged for this many steps before its agent is due, as the times are guesses. */
  private static final double LEAD = 5;

  // The toll on a goal, in steps: at first, its rise with each step of time, and at most.
  private static final double FIRST_TOLL = 0.5;
  private static final double TOLL_RISE = 0.2;
  private static final double MOST_TOLL = 10;

  /** More than an edge and a goal can cost together. */
  private static final int BUCKETS = 64 * STEP;

  private static final int NEVER = Integer.MAX_VALUE;
  private static final int WORK_PER_VERTEX = 3;

  private final Problem problem;
  private final Topology topology;
  private final LongConsumer work;

  /** The number among the leaving edges of each entering one. */
  private final int[] leaving;

  /** When an agent is expected to park on each vertex. */
  private final int[] due;

  // A ring of buckets by cost. An entry is a vertex and the entry before it, and 0 is none.
  private final int[] heads = new int[BUCKETS];
  private final int[] entries;
  private int size;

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
    entries = new int[2 * leaving.length + 4];
  }

  /** Expects an agent home after a route of this many edges. */
  void expect(int agent, int edges) {
    if (!problem.vanishes()) {
      due[problem.goal(agent)] = (int) (PACE * edges - LEAD);
    }
  }

  /** Surveys for an agent that is on {@code vertex} at time {@code now}. */
  void survey(int agent, Bearing bearing, char[] edgeCosts, int vertex, int now) {
    char[] table = bearing.begin(edgeCosts);
    Distances toGoal = problem.toGoal(agent);
    int away = toGoal.of(vertex);
    Arrays.fill(heads, 0);
    size = 2;
    reach(table, problem.goal(agent), 0);
    int taken = 2;
    int cost = 0;
    for (; taken < size && cost <= table[vertex] + MARGIN; cost++) {
      int entry = heads[cost % BUCKETS];
      heads[cost % BUCKETS] = 0;
      for (; entry != 0; entry = entries[entry + 1], taken += 2) {
        if (table[entries[entry]] == cost) {
          expand(table, edgeCosts, entries[entry], toGoal, away, now);
        }
      }
    }
    bearing.finish(vertex, taken == size ? Integer.MAX_VALUE : cost);
    work.accept((long) WORK_PER_VERTEX * size / 2 + cost / 2 + table.length / 64);
  }

  private void expand(char[] table, char[] edgeCosts, int to, Distances toGoal, int away, int now) {
    int cost = table[to];
    for (int e = topology.firstIn(to), end = topology.firstIn(to + 1); e < end; e++) {
      int from = topology.tail(e);
      int next = cost + edgeCosts[leaving[e]];
      if (next < table[from]) {
        if (due[from] != NEVER) {
          // The agent needs at least the difference in distance to get there.
          next += parkingToll(now + PACE * Math.abs(away - toGoal.of(from)) - due[from]);
        }
        reach(table, from, next);
      }
    }
  }

  private static int parkingToll(double late) {
    return late <= 0 ? 0 : (int) (STEP * Math.min(MOST_TOLL, FIRST_TOLL + TOLL_RISE * late));
  }

  private void reach(char[] table, int vertex, int cost) {
    if (cost < table[vertex]) {
      table[vertex] = (char) cost;
      entries[size] = vertex;
      entries[size + 1] = heads[cost % BUCKETS];
      heads[cost % BUCKETS] = size;
      size += 2;
    }
  }
}
