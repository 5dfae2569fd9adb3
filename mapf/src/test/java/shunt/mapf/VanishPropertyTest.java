package shunt.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;

/** The whole library with agents that vanish, on grids and directed graphs with shared goals. */
class VanishPropertyTest {
  private static SolveOptions.Builder vanishing(ConflictRule rule, long seed) {
    return SolveOptions.builder().atGoal(AtGoal.VANISH).conflicts(rule).seed(seed);
  }

  @Property(tries = 250, seed = "17")
  void agreesWithExhaustiveSearch(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll Objective objective) {
    Random random = new Random(seed);
    Instance instance = SmallInstances.any(random, AtGoal.VANISH);
    SolveOptions options =
        vanishing(rule, seed).objective(objective).threads(1 + random.nextInt(3)).build();
    boolean solvable = Oracle.checkSolver(instance, options);
    long goals = instance.agents().stream().map(Agent::goal).distinct().count();
    Draws.atLeast(50, "shared goal", solvable && goals < instance.agents().size());
    Draws.atLeast(30, "directed", solvable && !instance.graph().isUndirected());
    Draws.atLeast(20, "unsolvable", !solvable);
  }

  @Property(tries = 100, seed = "18")
  void optimaAreCertified(@ForAll long seed, @ForAll ConflictRule rule) {
    Random random = new Random(seed);
    Instance instance =
        Oracle.solvable(rule, AtGoal.VANISH, () -> SmallInstances.any(random, AtGoal.VANISH));
    Result result = new MapfSolver(vanishing(rule, seed).build()).solve(instance);
    Verdict verdict = CertificateChecker.of(Certificate.of(result)).check();
    assertTrue(verdict.isOptimal(), verdict::toString);
    Draws.atLeast(20, "cores", !result.cores().isEmpty());
  }

  @Property(tries = 10, seed = "19")
  void evenARoughPlanEndsAtEachFirstArrival(@ForAll long seed, @ForAll ConflictRule rule) {
    Instance crowd = CrowdedInstances.onSquare(6, 12, seed);
    Instance.Builder builder = Instance.on(crowd.graph());
    for (int agent = 0; agent < crowd.agents().size(); agent++) {
      builder.agent(crowd.agents().get(agent).start(), crowd.agents().get(agent % 5).goal());
    }
    Instance instance = builder.build();
    Plan plan =
        new MapfSolver(vanishing(rule, seed).suboptimality(100).build())
            .solve(instance)
            .plan()
            .orElseThrow();
    for (int agent = 0; agent < plan.agentCount(); agent++) {
      int goal = instance.agents().get(agent).goal();
      assertEquals(1, Arrays.stream(plan.path(agent)).filter(vertex -> vertex == goal).count());
    }
  }

  @Example
  void thePapersStrategiesRefuse() {
    for (Strategy strategy : List.of(Strategy.TWO_PHASE, Strategy.STEPWISE, Strategy.ASP)) {
      assertThrows(
          IllegalArgumentException.class,
          vanishing(ConflictRule.SWAP, 0).strategy(strategy)::build);
    }
  }
}
