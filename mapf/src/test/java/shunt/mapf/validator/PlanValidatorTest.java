package shunt.mapf.validator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.model.ConflictRule.FOLLOW;
import static shunt.mapf.model.ConflictRule.SWAP;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.model.Roadmap;
import shunt.mapf.validator.Violation.Kind;

class PlanValidatorTest {
  private static final Grid CORRIDOR = Grid.of("....");

  private static Instance instanceOf(Graph graph, int[]... paths) {
    Instance.Builder builder = Instance.on(graph);
    for (int[] path : paths) {
      builder.agent(path[0], path[path.length - 1]);
    }
    return builder.build();
  }

  private static List<String> faults(Graph graph, ConflictRule rule, int[]... paths) {
    return messages(PlanValidator.check(instanceOf(graph, paths), Plan.of(paths), rule));
  }

  private static List<String> messages(List<Violation> violations) {
    return violations.stream().map(Violation::message).toList();
  }

  @Test
  void aTrainBreaksOnlyTheFollowRule() {
    int[][] train = {{0, 1}, {1, 2}};
    assertEquals(List.of(), faults(CORRIDOR, SWAP, train));
    assertEquals(
        List.of("agent 0 follows agent 1 into (1,0) at time 1"), faults(CORRIDOR, FOLLOW, train));
  }

  @Test
  void aSwapBreaksBothRules() {
    for (ConflictRule rule : ConflictRule.values()) {
      assertEquals(
          List.of("agents 0 and 1 swap (0,0) and (1,0) at time 1"),
          faults(CORRIDOR, rule, new int[] {0, 1}, new int[] {1, 0}));
    }
  }

  @Test
  void anAgentThatHasArrivedStillBlocks() {
    assertEquals(
        List.of("agents 0 and 1 are both on (2,0) at time 2"),
        faults(CORRIDOR, SWAP, new int[] {0, 1, 2, 3}, new int[] {2}));
  }

  @Test
  void anAgentThatVanishesHoldsItsGoalAtItsArrivalOnly() {
    int[] resident = {2};
    assertEquals(List.of(), vanishing(SWAP, new int[] {1, 2, 3}, resident));
    assertEquals(
        List.of("agent 0 follows agent 1 into (2,0) at time 1"),
        vanishing(FOLLOW, new int[] {1, 2, 3}, resident));
    assertEquals(List.of(), vanishing(FOLLOW, new int[] {1, 1, 2}, resident));
    assertEquals(
        List.of("agents 0 and 1 are both on (2,0) at time 1"),
        vanishing(SWAP, new int[] {1, 2}, new int[] {3, 2}));
  }

  @Test
  void passingOverTheGoalIsNoArrival() {
    assertEquals(
        List.of("agents 0 and 1 are both on (1,0) at time 2"),
        vanishing(SWAP, new int[] {1, 0, 1}, new int[] {3, 2, 1}));
  }

  private static List<String> vanishing(ConflictRule rule, int[]... paths) {
    return messages(
        PlanValidator.check(instanceOf(CORRIDOR, paths), Plan.of(paths), rule, AtGoal.VANISH));
  }

  @Test
  void anArcGoesOneWay() {
    Roadmap arc = Roadmap.builder().arc("a", "b").build();
    assertEquals(List.of(), faults(arc, SWAP, new int[] {0, 1}));
    assertEquals(
        List.of("agent 0 moves from b to a at time 1, where no edge leads"),
        faults(arc, SWAP, new int[] {1, 0}));
  }

  @Test
  void faultsOfPathsComeInOrderOfTime() {
    Instance instance = Instance.on(CORRIDOR).agent(0, 3).agent(3, 0).build();
    assertEquals(
        List.of(
            "the number of paths, 1, is not that of agents, 2",
            "agent 0 is on (1,0) at time 0, but starts on (0,0)",
            "agent 0 is on vertex 9 at time 1, which the graph lacks",
            "agent 0 ends on (2,0) at time 2, but its goal is (3,0)"),
        messages(PlanValidator.check(instance, Plan.of(new int[] {1, 9, 2}), SWAP)));
  }

  @Test
  void theListIsCutOff() {
    int[][] pileUp = new int[3000][];
    for (int agent = 0; agent < pileUp.length; agent++) {
      pileUp[agent] = new int[] {agent, 0};
    }
    assertEquals(
        PlanValidator.MAX_VIOLATIONS,
        faults(Grid.of(3000, 1, (x, y) -> true), SWAP, pileUp).size());
  }

  @Test
  void conflictsOfRandomWalksAreThoseOfTheDefinition() {
    Random random = new Random(1);
    Grid grid = Grid.of("...", "...", "...");
    int valid = 0;
    for (int round = 0; round < 5000; round++) {
      int[][] paths = new int[2 + random.nextInt(3)][];
      for (int agent = 0; agent < paths.length; agent++) {
        paths[agent] = walk(grid, 2 * agent, random);
      }
      Plan plan = Plan.of(paths);
      ConflictRule rule = random.nextBoolean() ? SWAP : FOLLOW;
      AtGoal atGoal = random.nextBoolean() ? AtGoal.STAY : AtGoal.VANISH;
      List<List<Object>> found = new ArrayList<>();
      for (Violation violation : PlanValidator.check(instanceOf(grid, paths), plan, rule, atGoal)) {
        assertEquals(
            plan.vertexAt(violation.agents().get(0), violation.time()), violation.vertex());
        found.add(List.of(violation.kind(), violation.agents(), violation.time()));
      }
      Set<List<Object>> expected = conflictsByDefinition(plan, rule, atGoal);
      assertEquals(expected, Set.copyOf(found), plan::toString);
      assertEquals(expected.size(), found.size(), plan::toString);
      valid += found.isEmpty() ? 1 : 0;
    }
    assertTrue(valid > 500 && valid < 4500, "valid plans: " + valid);
  }

  private static int[] walk(Grid grid, int start, Random random) {
    int[] path = new int[1 + random.nextInt(7)];
    path[0] = start;
    for (int time = 1; time < path.length; time++) {
      int here = path[time - 1];
      int choice = random.nextInt(grid.outDegree(here) + 1);
      path[time] = choice == 0 ? here : grid.successor(here, choice - 1);
    }
    return path;
  }

  private static Set<List<Object>> conflictsByDefinition(
      Plan plan, ConflictRule rule, AtGoal atGoal) {
    Set<List<Object>> conflicts = new HashSet<>();
    for (int time = 1; time <= plan.makespan(); time++) {
      for (int a = 0; a < plan.agentCount(); a++) {
        for (int b = 0; b < plan.agentCount(); b++) {
          int aWas = place(plan, atGoal, a, time - 1);
          int aIs = place(plan, atGoal, a, time);
          int bWas = place(plan, atGoal, b, time - 1);
          int bIs = place(plan, atGoal, b, time);
          boolean swap = aIs != aWas && aIs == bWas && bIs == aWas;
          if (a < b && aIs == bIs && (aIs != aWas || bIs != bWas)) {
            conflicts.add(List.of(Kind.VERTEX_CONFLICT, List.of(a, b), time));
          } else if (a < b && swap) {
            conflicts.add(List.of(Kind.SWAP_CONFLICT, List.of(a, b), time));
          } else if (rule == FOLLOW && !swap && aIs != aWas && aIs == bWas && bIs != bWas) {
            conflicts.add(List.of(Kind.FOLLOW_CONFLICT, List.of(a, b), time));
          }
        }
      }
    }
    return conflicts;
  }

  /** An agent that is gone has a place of its own off the graph. */
  private static int place(Plan plan, AtGoal atGoal, int agent, int time) {
    return atGoal == AtGoal.VANISH && time > plan.cost(agent)
        ? -1 - agent
        : plan.vertexAt(agent, time);
  }
}
