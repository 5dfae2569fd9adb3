package shunt.mapf.route;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

class RouterPropertyTest {
  private static final int HORIZON = 60;
  private static final int NONE = -1;

  @Property(tries = 400, seed = "1")
  void aRouteIsAsCheapAsASearchOverEveryTimeStep(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Problem problem =
        Problem.whole(
            seed % 4 == 0
                ? CrowdedInstances.onSquare(6, 14, seed)
                : SmallInstances.any(new Random(seed)),
            rule,
            atGoal);
    Reservations reservations = new Reservations(problem);
    Router router = new Router(problem, reservations, new SplittableRandom(seed), work -> {});
    List<int[]> placed = new ArrayList<>();
    for (int agent = 0; agent < problem.agentCount(); agent++) {
      int[] path = router.route(agent, HORIZON);
      assertFalse(router.gaveUp());
      assertEquals(cheapest(problem, agent, placed), path == null ? NONE : path.length - 1);
      if (path == null) {
        continue;
      }
      for (int time = 1; time < path.length; time++) {
        assertTrue(isFree(problem, placed, path[time - 1], path[time], time));
      }
      assertNull(reservations.firstCollision(path));
      assertNull(router.route(agent, path.length - 2));
      if (problem.shortest(agent) > 1) {
        assertNull(router.route(agent, HORIZON, 1));
        assertTrue(router.gaveUp());
      }
      reservations.add(agent, path);
      placed.add(path);
      if (agent % 3 == 2) {
        reservations.remove(placed.remove(0));
      }
    }
  }

  private static int cheapest(Problem problem, int agent, List<int[]> placed) {
    Topology topology = problem.topology();
    int start = problem.start(agent);
    int goal = problem.goal(agent);
    BitSet now = new BitSet();
    now.set(start, isFree(problem, placed, start, start, 0));
    for (int time = 0; time <= HORIZON; time++) {
      boolean mayEnd = now.get(goal);
      for (int later = time; mayEnd && !problem.vanishes() && later <= HORIZON; later++) {
        mayEnd = isFree(problem, placed, goal, goal, later);
      }
      if (mayEnd) {
        return time;
      }
      BitSet next = new BitSet();
      for (int from : now.stream().toArray()) {
        for (int to = 0; to < topology.vertexCount(); to++) {
          if ((to == from || topology.edge(from, to) != Topology.NO_EDGE)
              && isFree(problem, placed, from, to, time + 1)) {
            next.set(to);
          }
        }
      }
      now = next;
    }
    return NONE;
  }

  private static boolean isFree(Problem problem, List<int[]> placed, int from, int to, int time) {
    for (int[] other : placed) {
      boolean before = at(problem, other, time - 1) == to;
      boolean close =
          problem.rule() == ConflictRule.FOLLOW
              ? before || at(problem, other, time + 1) == to
              : before && at(problem, other, time) == from;
      if (close || at(problem, other, time) == to) {
        return false;
      }
    }
    return true;
  }

  private static int at(Problem problem, int[] path, int time) {
    return time < 0 || (time >= path.length && problem.vanishes())
        ? NONE
        : path[Math.min(time, path.length - 1)];
  }
}
