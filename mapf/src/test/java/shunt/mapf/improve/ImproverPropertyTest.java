package shunt.mapf.improve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.improve.ConfigurationSearch.Ending;
import shunt.mapf.improve.ConfigurationSearch.Exhausted;
import shunt.mapf.improve.ConfigurationSearch.Found;
import shunt.mapf.jobs.Goal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.validator.PlanValidator;

class ImproverPropertyTest {
  private static Ending search(Problem problem, long seed) {
    return new ConfigurationSearch(problem, new SplittableRandom(seed), work -> {})
        .attempt(Long.MAX_VALUE);
  }

  @Property(tries = 1000, seed = "6")
  void theSearchFindsAValidPlanExactlyWhenOneExists(@ForAll long seed, @ForAll ConflictRule rule) {
    Instance instance = SmallInstances.any(new Random(seed));
    Problem problem = Problem.whole(instance, rule);
    if (problem.shortestMakespan() == Distances.UNREACHABLE) {
      return;
    }
    Ending ending = search(problem, seed);
    if (new Exhaustive(instance, rule).makespan().isEmpty()) {
      assertInstanceOf(Exhausted.class, ending);
    } else {
      assertEquals(
          List.of(),
          PlanValidator.check(instance, assertInstanceOf(Found.class, ending).plan(), rule));
    }
  }

  @Property(tries = 20, seed = "7")
  void everyStepOfLocalSearchKeepsThePlanValidAndNoWorse(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll boolean makespan) {
    Instance instance = CrowdedInstances.onSquare(8, 28, seed);
    Problem problem = Problem.whole(instance, rule);
    Plan first = assertInstanceOf(Found.class, search(problem, seed)).plan();
    Goal goal = makespan ? Goal.MAKESPAN : Goal.SUM_OF_COSTS;
    Plan[] latest = {first};
    Oracle.runAlone(
        problem,
        task -> {
          NeighborhoodSearch search =
              new NeighborhoodSearch(task, first, new SplittableRandom(seed));
          for (int step = 0; step < 300; step++) {
            search.step();
            assertEquals(List.of(), PlanValidator.check(instance, search.plan(), rule));
            assertTrue(goal.costOf(search.plan()) <= goal.costOf(latest[0]));
            latest[0] = search.plan();
          }
        },
        goal);
    assertTrue(latest[0].sumOfCosts() < first.sumOfCosts());
  }
}
