package shunt.mapf.tidy;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;

/**
 * Takes the needless moves out of a plan. An agent has one if it could arrive no later with fewer
 * moves while the others keep their paths, as when it steps aside and back where it might have
 * waited. No agent's cost rises, and every change saves a move, so the rounds come to an end.
 */
public final class Tidier {
  /** A few seconds' work. Only unproven plans of a thousand crowded agents or more need as much. */
  private static final long MOST_LABELS = 1 << 24;

  /** A valid plan, and whether it is certain to have no needless move. */
  public record Tidied(Plan plan, boolean isComplete) {}

  private Tidier() {}

  /**
   * Returns the plan without needless moves, or as far as tidying got before {@code stop} held or
   * its work or memory ran out.
   *
   * @param plan a valid plan, in the problem's numbers
   */
  public static Tidied tidy(Problem problem, Plan plan, BooleanSupplier stop) {
    Plan given = problem.vanishes() ? untilFirstArrivals(problem, plan) : plan;
    try {
      return inRounds(problem, given, stop);
    } catch (OutOfMemoryError full) {
      return new Tidied(given, false);
    }
  }

  /** Even where time runs out, no agent is to come back to a goal at which it could have left. */
  private static Plan untilFirstArrivals(Problem problem, Plan plan) {
    int[][] paths = new int[plan.agentCount()][];
    for (int agent = 0; agent < paths.length; agent++) {
      int arrival = 0;
      while (plan.vertexAt(agent, arrival) != problem.goal(agent)) {
        arrival++;
      }
      paths[agent] = Arrays.copyOf(plan.path(agent), arrival + 1);
    }
    return Plan.of(paths);
  }

  private static Tidied inRounds(Problem problem, Plan plan, BooleanSupplier stop) {
    int agents = plan.agentCount();
    int[][] paths = new int[agents][];
    int[] moves = new int[agents];
    boolean detours = false;
    for (int agent = 0; agent < agents; agent++) {
      paths[agent] = plan.path(agent);
      moves[agent] = moves(paths[agent]);
      detours |= moves[agent] > problem.shortest(agent);
    }
    if (!detours) {
      return new Tidied(plan, true);
    }
    Stays stays = new Stays(problem);
    for (int agent = 0; agent < agents; agent++) {
      if (stop.getAsBoolean()) {
        return new Tidied(plan, false);
      }
      stays.add(agent, paths[agent]);
    }
    FewestMoves search = new FewestMoves(problem, stays, stop, MOST_LABELS);
    // A new path frees cells for the others, so each must have its turn after the last change.
    for (int agent = 0, settled = 0; settled < agents; agent = (agent + 1) % agents, settled++) {
      if (moves[agent] == problem.shortest(agent)) {
        continue;
      }
      stays.remove(paths[agent]);
      int[] better = search.find(agent, moves[agent], paths[agent].length - 1);
      if (better != null) {
        paths[agent] = better;
        moves[agent] = moves(better);
        settled = 0;
      }
      if (search.isStopped()) {
        return new Tidied(Plan.of(paths), false);
      }
      stays.add(agent, paths[agent]);
    }
    return new Tidied(Plan.of(paths), true);
  }

  private static int moves(int[] path) {
    int moves = 0;
    for (int time = 1; time < path.length; time++) {
      moves += path[time] == path[time - 1] ? 0 : 1;
    }
    return moves;
  }
}
