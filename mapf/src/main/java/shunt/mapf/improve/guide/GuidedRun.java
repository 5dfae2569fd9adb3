package shunt.mapf.improve.guide;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import shunt.mapf.improve.joint.Configuration;
import shunt.mapf.improve.joint.ConfigurationSearch;
import shunt.mapf.improve.joint.StepPlanner;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * A plan for a crowd: joint steps under the advice of {@link Traffic} and {@link Lookahead}. It
 * never goes back, so when the last agents stop making headway the complete search finishes it.
 */
public final class GuidedRun {
  /** Windows and their search take some 300 bytes for each vertex of a grid. */
  private static final int MOST_EDGES = 4_000_000;

  private static final int ASSIGNMENTS = 3;
  private static final int MOST_STALLED = 20;

  private GuidedRun() {}

  /** Returns a rough guess at the work of {@link #plan}. */
  public static long expectedWork(Problem problem) {
    return 4L * Traffic.tolled(problem) * problem.topology().vertexCount()
        + 500 * problem.shortestSum();
  }

  /** Returns a valid plan, or nothing, which proves nothing. Every goal must be reachable. */
  public static Optional<Plan> plan(Problem problem, SplittableRandom random, LongConsumer work) {
    if (problem.topology().edgeCount() > MOST_EDGES) {
      return Optional.empty();
    }
    return new ConfigurationSearch(problem, random, work).finish(steps(problem, random, work));
  }

  private static Configuration steps(Problem problem, SplittableRandom random, LongConsumer work) {

    int[] opposites = opposites(problem.topology());
    Traffic traffic = new Traffic(problem, opposites, work);
    for (int round = 0; round < ASSIGNMENTS; round++) {
      traffic.assign();
    }
    Lookahead lookahead = new Lookahead(problem, traffic, opposites, work);
    StepPlanner planner = new StepPlanner(problem, lookahead, random);
    Configuration now = Configuration.atStarts(problem);
    // The first windows were chosen without knowing those that came after.
    lookahead.revise(now.order());
    lookahead.revise(now.order());
    long least = Long.MAX_VALUE;
    for (int stalled = 0; !now.isGoal() && stalled < MOST_STALLED; stalled++) {
      lookahead.revise(now.order());
      now = planner.step(now);
      lookahead.advance(now.vertices());
      long left = 0;
      for (int agent = 0; agent < problem.agentCount(); agent++) {
        left += traffic.bearing(agent).from(now.vertices()[agent]);
      }
      if (left < least) {
        least = left;
        stalled = 0;
      }
      work.accept(StepPlanner.WORK_PER_AGENT * (long) problem.agentCount());
    }
    return now;
  }

  /** Returns each edge's opposite, or the number of edges where it has none. */
  private static int[] opposites(Topology topology) {
    int[] opposites = new int[topology.edgeCount()];
    for (int vertex = 0; vertex < topology.vertexCount(); vertex++) {
      for (int e = topology.firstOut(vertex); e < topology.firstOut(vertex + 1); e++) {
        int back = topology.edge(topology.head(e), vertex);
        opposites[e] = back == Topology.NO_EDGE ? opposites.length : back;
      }
    }
    return opposites;
  }
}
