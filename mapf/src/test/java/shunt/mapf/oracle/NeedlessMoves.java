package shunt.mapf.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Plan;

/** Counts the moves that an agent could save, by trying every step at every time. */
public final class NeedlessMoves {
  private static final int NO_WAY = 1 << 29;
  private static final int NOWHERE = -1;

  private NeedlessMoves() {}

  public static void assertNone(Graph graph, Plan plan, ConflictRule rule, AtGoal atGoal) {
    assertEquals(0, count(graph, plan, rule, atGoal), () -> "needless moves in " + plan);
  }

  /** Returns the sum of what each agent could save, on its own, without arriving later. */
  public static int count(Graph graph, Plan plan, ConflictRule rule, AtGoal atGoal) {
    return IntStream.range(0, plan.agentCount())
        .map(agent -> moves(plan, agent) - fewest(graph, plan, rule, atGoal, agent))
        .sum();
  }

  public static int moves(Plan plan, int agent) {
    return (int)
        IntStream.range(0, plan.cost(agent))
            .filter(t -> plan.vertexAt(agent, t) != plan.vertexAt(agent, t + 1))
            .count();
  }

  private static int fewest(Graph graph, Plan plan, ConflictRule rule, AtGoal atGoal, int agent) {
    int goal = plan.vertexAt(agent, plan.cost(agent));
    int fewest = NO_WAY;
    int[] moves = new int[graph.vertexCount()];
    Arrays.fill(moves, NO_WAY);
    moves[plan.vertexAt(agent, 0)] = 0;
    for (int time = 0; time < plan.cost(agent); time++) {
      if (atGoal == AtGoal.VANISH && isFree(plan, rule, atGoal, agent, goal, NOWHERE, time)) {
        fewest = Math.min(fewest, moves[goal]);
      }
      int[] next = new int[moves.length];
      Arrays.fill(next, NO_WAY);
      for (int from = 0; from < moves.length; from++) {
        for (int i = -1; i < graph.outDegree(from) && moves[from] < NO_WAY; i++) {
          int to = i < 0 ? from : graph.successor(from, i);
          if (isFree(plan, rule, atGoal, agent, from, to, time)) {
            next[to] = Math.min(next[to], moves[from] + (i < 0 ? 0 : 1));
          }
        }
      }
      moves = next;
    }
    return Math.min(fewest, moves[goal]);
  }

  private static int at(Plan plan, AtGoal atGoal, int agent, int time) {
    return atGoal == AtGoal.VANISH && time > plan.cost(agent)
        ? NOWHERE
        : plan.vertexAt(agent, time);
  }

  private static boolean isFree(
      Plan plan, ConflictRule rule, AtGoal atGoal, int agent, int from, int to, int time) {
    for (int other = 0; other < plan.agentCount(); other++) {
      boolean meets = to != NOWHERE && at(plan, atGoal, other, time + 1) == to;
      boolean follows = to != NOWHERE && at(plan, atGoal, other, time) == to;
      boolean isFollowed = from != NOWHERE && at(plan, atGoal, other, time + 1) == from;
      boolean crosses = rule == ConflictRule.FOLLOW ? follows || isFollowed : follows && isFollowed;
      if (other != agent && (meets || crosses)) {
        return false;
      }
    }
    return true;
  }
}
