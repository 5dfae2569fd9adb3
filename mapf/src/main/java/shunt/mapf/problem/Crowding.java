package shunt.mapf.problem;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/** A quick guess at how often agents are in each other's way, from random shortest paths. */
public final class Crowding {
  /** Proofs end at about this many meetings per agent, on maps of every kind. */
  private static final double CROWDED = 1.6;

  private static final int ENOUGH_MEETINGS = 150;
  private static final int MOST_STEPS = 40_000;
  private static final int STEP_TICKS = 10;

  private Crowding() {}

  /** Returns the most work that a guess takes. */
  public static long ticks(Problem problem) {
    return STEP_TICKS * Math.min(MOST_STEPS, problem.shortestSum());
  }

  /** Returns whether the agents meet too often for a proof to be likely. */
  public static boolean isCrowded(Problem problem, long seed, LongConsumer spend) {
    return meetingsPerAgent(problem, seed, spend) >= CROWDED;
  }

  /** Returns the pairs of agents that are on one vertex at one time, divided by the agents. */
  private static double meetingsPerAgent(Problem problem, long seed, LongConsumer spend) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] order = new int[problem.agentCount()];
    Long2IntOpenHashMap visitors = new Long2IntOpenHashMap();
    visitors.defaultReturnValue(-1);
    int[] lastMet = new int[order.length];
    for (int agent = 0; agent < order.length; agent++) {
      int other = random.nextInt(agent + 1);
      order[agent] = order[other];
      order[other] = agent;
    }
    int meetings = 0;
    int drawn = 0;
    while (drawn < order.length && meetings < ENOUGH_MEETINGS && visitors.size() < MOST_STEPS) {
      int agent = order[drawn++];
      int vertex = problem.start(agent);
      for (int time = 1; time <= problem.shortest(agent); time++) {
        vertex = nearer(problem.topology(), problem.toGoal(agent), vertex, random);
        int other = visitors.put((long) time << 32 | vertex, agent);
        if (other >= 0 && lastMet[other] != drawn) {
          lastMet[other] = drawn;
          meetings++;
        }
      }
      spend.accept((long) STEP_TICKS * problem.shortest(agent));
    }
    return meetings * (order.length - 1.0) / Math.max(1, drawn * (drawn - 1.0));
  }

  private static int nearer(
      Topology topology, Distances toGoal, int from, SplittableRandom random) {
    int distance = toGoal.of(from);
    int chosen = from;
    int choices = 0;
    for (int edge = topology.firstOut(from); edge < topology.firstOut(from + 1); edge++) {
      if (toGoal.of(topology.head(edge)) < distance && random.nextInt(++choices) == 0) {
        chosen = topology.head(edge);
      }
    }
    return chosen;
  }
}
