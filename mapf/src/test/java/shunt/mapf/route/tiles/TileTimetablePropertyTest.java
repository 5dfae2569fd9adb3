package shunt.mapf.route.tiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.improve.joint.ConfigurationSearch;
import shunt.mapf.improve.joint.ConfigurationSearch.Found;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.Mazes;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.IntervalTimetable;
import shunt.mapf.route.Timetable;
import shunt.mapf.validator.PlanValidator;

class TileTimetablePropertyTest {
  @Property(tries = 40, seed = "1")
  void routesAreValidAndAsCheapAsThoseOverSafeIntervals(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Instance instance = Mazes.onGrid(new Random(seed), atGoal);
    Problem problem = Problem.whole(instance, rule, atGoal);
    SplittableRandom random = new SplittableRandom(seed);
    Plan plan =
        assertInstanceOf(
                Found.class, new ConfigurationSearch(problem, random, work -> {}).attempt(100))
            .plan();
    int[][] paths = new int[problem.agentCount()][];
    Arrays.setAll(paths, plan::path);
    int most = plan.makespan();
    Timetable tiles = TileTimetable.of(problem, paths, most, random, work -> {}).orElseThrow();
    Timetable intervals = new IntervalTimetable(problem, paths, random, work -> {});
    for (int round = 0; round < 150; round++) {
      int agent = random.nextInt(paths.length);
      int[] old = paths[agent];
      int time = random.nextInt(Math.min(most, old.length + 2));
      tiles.lift(old, time);
      intervals.lift(old, time);
      int[] expected = intervals.reroute(agent, old, time, most);
      assertNotNull(expected);
      int cost = Plan.of(expected).cost(0);
      assertNull(tiles.reroute(agent, old, time, cost - 1));
      int[] route = tiles.reroute(agent, old, time, random.nextBoolean() ? cost : most);
      assertNotNull(route);
      assertEquals(cost, route.length - 1);
      tiles.put(agent, route, time);
      intervals.put(agent, route, time);
      paths[agent] = route;
      if (round % 10 == 9) {
        assertEquals(List.of(), PlanValidator.check(instance, Plan.of(paths), rule, atGoal));
      }
    }
  }
}
