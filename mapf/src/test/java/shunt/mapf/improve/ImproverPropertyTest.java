package shunt.mapf.improve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.improve.guide.GuidedRun;
import shunt.mapf.improve.joint.ConfigurationSearch;
import shunt.mapf.improve.joint.ConfigurationSearch.Ending;
import shunt.mapf.improve.joint.ConfigurationSearch.Exhausted;
import shunt.mapf.improve.joint.ConfigurationSearch.Found;
import shunt.mapf.improve.local.NeighborhoodSearch;
import shunt.mapf.improve.local.NeighborhoodSearch.Standing;
import shunt.mapf.jobs.Goal;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Mazes;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.validator.PlanValidator;

class ImproverPropertyTest {
  private static Ending search(Problem problem, long seed) {
    return new ConfigurationSearch(problem, new SplittableRandom(seed), work -> {})
        .attempt(Long.MAX_VALUE);
  }

  private static Plan firstPlan(Problem problem, long seed) {
    return assertInstanceOf(Found.class, search(problem, seed)).plan();
  }

  private static Optional<Plan> guided(Problem problem, long seed) {
    return GuidedRun.plan(problem, new SplittableRandom(seed), work -> {});
  }

  @Property(tries = 1500, seed = "6")
  void theSearchFindsAValidPlanExactlyWhenOneExists(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Instance instance = SmallInstances.any(new Random(seed), atGoal);
    Problem problem = Problem.whole(instance, rule, atGoal);
    if (problem.shortestMakespan() == Distances.UNREACHABLE) {
      return;
    }
    if (new Exhaustive(instance, rule, atGoal).makespan().isEmpty()) {
      assertInstanceOf(Exhausted.class, search(problem, seed));
      assertEquals(Optional.empty(), guided(problem, seed));
    } else {
      Plan first = firstPlan(problem, seed);
      assertEquals(List.of(), PlanValidator.check(instance, first, rule, atGoal));
      Plan second = guided(problem, seed).orElse(first);
      assertEquals(List.of(), PlanValidator.check(instance, second, rule, atGoal));
    }
  }

  @Property(tries = 40, seed = "8")
  void aGuidedRunGivesAValidPlanAndTheSameForTheSameSeed(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Instance instance = Mazes.any(new Random(seed), atGoal);
    Problem problem = Problem.whole(instance, rule, atGoal);
    Plan plan = guided(problem, seed).orElseThrow();
    assertEquals(List.of(), PlanValidator.check(instance, plan, rule, atGoal));
    assertEquals(Optional.of(plan), guided(problem, seed));
  }

  @Example
  void guidanceHalvesTheDelayOfACrowd() {
    Problem problem = Problem.whole(CrowdedInstances.onSquare(24, 200, 1), ConflictRule.SWAP);
    long plain = firstPlan(problem, 1).sumOfCosts() - problem.shortestSum();
    long guided = guided(problem, 1).orElseThrow().sumOfCosts() - problem.shortestSum();
    assertTrue(2 * guided < plain, guided + " against " + plain);
  }

  @Example
  void aRouteTooLongForTheTablesOfTollsIsGuidedByDistance() {
    Grid grid = Grid.of(5000, 2, (x, y) -> true);
    int west = grid.vertex(0, 0);
    int east = grid.vertex(4999, 0);
    Instance instance = Instance.on(grid).agent(west, east).agent(east, west).build();
    Plan plan = guided(Problem.whole(instance, ConflictRule.SWAP), 1).orElseThrow();
    assertEquals(List.of(), PlanValidator.check(instance, plan, ConflictRule.SWAP));
    assertEquals(2 * 4999 + 2, plan.sumOfCosts());
  }

  @Property(tries = 36, seed = "7")
  void everyStepOfLocalSearchKeepsThePlanValidAndNoWorse(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Random random = new Random(seed);
    Instance instance = Mazes.any(random, atGoal);
    Problem problem = Problem.whole(instance, rule, atGoal);
    Plan first = firstPlan(problem, seed);
    Goal goal =
        List.of(Goal.MAKESPAN, Goal.SUM_OF_COSTS, Goal.sumOfCostsBy(first.makespan()))
            .get(random.nextInt(3));
    NeighborhoodSearch search =
        new NeighborhoodSearch(
            problem, goal, Standing.of(first), new SplittableRandom(seed), work -> {});
    for (int step = 0; step < 120; step++) {
      long before = search.cost();
      search.run(0);
      Plan plan = search.plan();
      assertEquals(List.of(), PlanValidator.check(instance, plan, rule, atGoal));
      assertEquals(goal.costOf(plan), search.cost());
      assertTrue(search.cost() <= before && plan.makespan() <= goal.deadline());
    }
  }

  @Example
  void localSearchNearsTheBoundOnEitherObjective() {
    Problem problem = Problem.whole(CrowdedInstances.onSquare(16, 110, 2), ConflictRule.SWAP);
    Plan first = firstPlan(problem, 2);
    for (Goal goal : List.of(Goal.SUM_OF_COSTS, Goal.MAKESPAN)) {
      NeighborhoodSearch search =
          new NeighborhoodSearch(
              problem, goal, Standing.of(first), new SplittableRandom(2), work -> {});
      search.run(5_000_000);
      long bound = goal.isMakespan() ? problem.shortestMakespan() : problem.shortestSum();
      assertTrue(2 * (search.cost() - bound) < goal.costOf(first) - bound, goal::toString);
    }
  }

  /** One search runs inside the other's reports of work, so that their changes cross. */
  @Property(tries = 40, seed = "9")
  void searchesThatShareAPlanKeepItValid(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Instance instance = Mazes.any(new Random(seed), atGoal);
    Problem problem = Problem.whole(instance, rule, atGoal);
    Plan first = firstPlan(problem, seed);
    Standing standing = Standing.of(first);
    SplittableRandom random = new SplittableRandom(seed);
    NeighborhoodSearch inner =
        new NeighborhoodSearch(problem, Goal.SUM_OF_COSTS, standing, random, work -> {});
    LongConsumer interrupt =
        work -> {
          if (random.nextInt(8) == 0) {
            inner.run(0);
          }
        };
    NeighborhoodSearch outer =
        new NeighborhoodSearch(problem, Goal.SUM_OF_COSTS, standing, random, interrupt);
    for (int step = 0; step < 150; step++) {
      long shared = inner.cost();
      outer.run(0);
      assertEquals(List.of(), PlanValidator.check(instance, outer.plan(), rule, atGoal));
      assertTrue(outer.cost() <= shared);
    }
    assertTrue(outer.worksOn(inner.standing()) && !outer.worksOn(Standing.of(first)));
  }
}
