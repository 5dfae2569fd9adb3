package shunt.mapf.tidy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.MapfSolver;
import shunt.mapf.SolveOptions;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.NeedlessMoves;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.validator.PlanValidator;

class TidierPropertyTest {
  private static final int GONE = -1;

  @Property(tries = 3000, seed = "1")
  void leavesAValidPlanWithNoNeedlessMove(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Random random = new Random(seed);
    Instance starts =
        random.nextInt(8) == 0
            ? CrowdedInstances.onSquare(5, 12, seed)
            : SmallInstances.any(random);
    Plan plan = wander(starts, rule, atGoal, random);
    Instance instance = endingWith(starts.graph(), plan);

    Tidier.Tidied tidied = Tidier.tidy(Problem.whole(instance, rule, atGoal), plan, () -> false);

    assertTrue(tidied.isComplete());
    assertNoWorse(instance, rule, atGoal, plan, tidied.plan());
    NeedlessMoves.assertNone(instance.graph(), tidied.plan(), rule, atGoal);
    boolean untidy = NeedlessMoves.count(instance.graph(), plan, rule, atGoal) > 0;
    assertEquals(untidy, !plan.equals(tidied.plan()));
    Draws.atLeast(500, "untidy, staying", untidy && atGoal == AtGoal.STAY);
    Draws.atLeast(500, "untidy, vanishing", untidy && atGoal == AtGoal.VANISH);
  }

  @Property(tries = 100, seed = "2")
  void aStopLeavesAValidPlan(@ForAll long seed, @ForAll ConflictRule rule) {
    Random random = new Random(seed);
    Instance starts = CrowdedInstances.onSquare(6, 12, seed);
    Plan plan = wander(starts, rule, AtGoal.STAY, random);
    Instance instance = endingWith(starts.graph(), plan);
    AtomicInteger polls = new AtomicInteger(random.nextInt(20));

    Tidier.Tidied tidied =
        Tidier.tidy(Problem.whole(instance, rule), plan, () -> polls.getAndDecrement() <= 0);

    assertEquals(polls.get() >= 0, tidied.isComplete());
    Draws.atLeast(10, "stopped halfway", !tidied.isComplete() && !plan.equals(tidied.plan()));
    assertNoWorse(instance, rule, AtGoal.STAY, plan, tidied.plan());
  }

  @Example
  void anAgentWaitsRatherThanEnteringItsGoalTwice() {
    Grid grid = Grid.of("@.", "@.", "@.", "..", "@.");
    Instance instance = Instance.on(grid).agent(0, 3, 1, 3).agent(1, 0, 1, 4).build();
    Plan plan = new MapfSolver(SolveOptions.defaults()).solve(instance).plan().orElseThrow();
    assertEquals(8, plan.sumOfCosts());
    assertEquals(5, NeedlessMoves.moves(plan, 0) + NeedlessMoves.moves(plan, 1));
  }

  @Property
  void aPlanThatIsOnlyGoodEnoughIsTidyToo(@ForAll ConflictRule rule) {
    Instance instance = CrowdedInstances.onSquare(10, 50, 1);
    SolveOptions options = SolveOptions.builder().conflicts(rule).suboptimality(10).build();
    Plan plan = new MapfSolver(options).solve(instance).plan().orElseThrow();
    NeedlessMoves.assertNone(instance.graph(), plan, rule, AtGoal.STAY);
  }

  private static void assertNoWorse(
      Instance instance, ConflictRule rule, AtGoal atGoal, Plan before, Plan after) {
    assertEquals(List.of(), PlanValidator.check(instance, after, rule, atGoal));
    for (int agent = 0; agent < before.agentCount(); agent++) {
      assertTrue(after.cost(agent) <= before.cost(agent));
      assertTrue(NeedlessMoves.moves(after, agent) <= NeedlessMoves.moves(before, agent));
    }
  }

  /** Moves the agents at random, one after the other in each step, so that trains occur. */
  private static Plan wander(Instance instance, ConflictRule rule, AtGoal atGoal, Random random) {
    Graph graph = instance.graph();
    int[] now = instance.agents().stream().mapToInt(Agent::start).toArray();
    int steps = 3 + random.nextInt(14);
    int[][] paths = new int[now.length][];
    Arrays.setAll(paths, a -> new int[atGoal == AtGoal.STAY ? steps : 1 + random.nextInt(steps)]);
    for (int time = 0; time < steps; time++) {
      int[] before = now.clone();
      for (int agent = 0; agent < now.length; agent++) {
        if (time < paths[agent].length) {
          paths[agent][time] = now[agent];
        }
        if (time + 1 >= paths[agent].length) {
          now[agent] = atGoal == AtGoal.STAY ? now[agent] : GONE;
          continue;
        }
        int edge = random.nextInt(graph.outDegree(now[agent]) + 1) - 1;
        int to = edge < 0 ? now[agent] : graph.successor(now[agent], edge);
        if (!holds(now, to) && !(rule == ConflictRule.FOLLOW && holds(before, to))) {
          now[agent] = to;
        }
      }
    }
    return Plan.of(paths);
  }

  private static boolean holds(int[] vertices, int vertex) {
    return Arrays.stream(vertices).anyMatch(held -> held == vertex);
  }

  private static Instance endingWith(Graph graph, Plan plan) {
    Instance.Builder builder = Instance.on(graph);
    IntStream.range(0, plan.agentCount())
        .forEach(a -> builder.agent(plan.vertexAt(a, 0), plan.vertexAt(a, plan.cost(a))));
    return builder.build();
  }
}
