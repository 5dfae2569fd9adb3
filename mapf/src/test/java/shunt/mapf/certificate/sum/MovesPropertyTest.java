package shunt.mapf.certificate.sum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.certificate.content.Step;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;

/** The two steps that look at moves, against plain enumeration. */
class MovesPropertyTest {
  private static final int UNIT = 10;
  private static final int LAST_TOLL = 6;

  /** Past every toll and reward, with time to cross any small graph. */
  private static final int HORIZON = 50;

  @Property(tries = 150, seed = "1")
  void theSearchProvesTheOptimumAndNoMore(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Random random = new Random(seed);
    Instance instance = Oracle.solvable(rule, atGoal, () -> SmallInstances.any(random, atGoal));
    World world = new World(instance, rule, atGoal, () -> false);
    long delay =
        new Exhaustive(instance, rule, atGoal).sumOfCosts().orElseThrow()
            - Problem.whole(instance, rule).shortestSum();
    assertProvesExactly(delay, world, List.of(), new Step.Search());
  }

  @Property(tries = 300, seed = "2")
  void tollsProveWhatTheCheapestWalksAddUpTo(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Random random = new Random(seed);
    Instance instance = Oracle.solvable(rule, atGoal, () -> SmallInstances.any(random, atGoal));
    Graph graph = instance.graph();
    List<Step.Toll> cells = new ArrayList<>();
    List<Step.Toll> crossings = new ArrayList<>();
    for (int left = random.nextInt(30); left > 0; left--) {
      int vertex = random.nextInt(graph.vertexCount());
      int pick = random.nextInt(2 * graph.outDegree(vertex) + 1);
      int other = pick < graph.outDegree(vertex) ? graph.successor(vertex, pick) : vertex;
      (other == vertex ? cells : crossings)
          .add(
              new Step.Toll(
                  vertex, other, 1 + random.nextInt(LAST_TOLL), random.nextInt(2 * UNIT)));
    }
    DelayCore core =
        new DelayCore(
            List.of(
                new DelayCore.Member(0, random.nextInt(8)),
                new DelayCore.Member(1, random.nextInt(8))));
    int reward = random.nextInt(8 * UNIT);
    Step.Tolls step =
        new Step.Tolls(new Step.Prices(UNIT, new int[] {0}, new int[] {reward}), cells, crossings);
    World world = new World(instance, rule, atGoal, () -> false);
    Ranges unknown = new Ranges(world.agentCount(), 0);
    Billing billing = new Billing(world, step, new Rewards(step.onCores(), List.of(core), unknown));
    long bound =
        reward
            - Stream.concat(cells.stream(), crossings.stream()).mapToLong(Step.Toll::price).sum();
    for (int agent = 0; agent < world.agentCount(); agent++) {
      int lateAfter = agent < 2 ? core.members().get(agent).delay() : HORIZON;
      long bill = cheapestWalk(world, agent, step, lateAfter);
      assertEquals(bill, billing.leastBill(agent, Billing.Observer.NONE));
      assertEquals(bill, billing.leastBill(agent, new Billing.Observer() {}));
      bound += bill;
    }
    assertProvesExactly(
        Math.max(0, Math.floorDiv(bound + UNIT - 1, UNIT)), world, List.of(core), step);
  }

  private static void assertProvesExactly(
      long delay, World world, List<DelayCore> cores, Step step) {
    Argument.check(world, cores, List.of(step), delay, Argument.Listener.NONE);
    assertThrows(
        Rejection.class,
        () -> Argument.check(world, cores, List.of(step), delay + 1, Argument.Listener.NONE));
  }

  private static long cheapestWalk(World world, int agent, Step.Tolls step, int lateAfter) {
    Graph graph = world.graph();
    int goal = world.goal(agent);
    long best = Long.MAX_VALUE;
    Map<Integer, Long> paid = Map.of(world.start(agent), 0L);
    for (int time = 0; time < HORIZON; time++) {
      if (paid.containsKey(goal)) {
        int delay = time - world.shortest(agent);
        long bill =
            paid.get(goal)
                + UNIT * (long) delay
                - (delay > lateAfter ? step.onCores().prices()[0] : 0);
        for (int later = time + 1; later <= LAST_TOLL; later++) {
          bill +=
              toll(
                  world,
                  step,
                  later == time + 1 ? goal : world.rest(agent),
                  world.rest(agent),
                  later);
        }
        best = Math.min(best, bill);
      }
      Map<Integer, Long> next = new HashMap<>();
      for (int from : paid.keySet()) {
        for (int i = -1; i < graph.outDegree(from); i++) {
          int to = i < 0 ? from : graph.successor(from, i);
          next.merge(to, paid.get(from) + toll(world, step, from, to, time + 1), Math::min);
        }
      }
      paid = next;
    }
    return best;
  }

  private static long toll(World world, Step.Tolls step, int from, int to, int time) {
    long toll = 0;
    for (Step.Toll cell : step.cells()) {
      boolean used = cell.vertex() == to || (world.forbidsFollowing() && cell.vertex() == from);
      toll += used && cell.time() == time ? cell.price() : 0;
    }
    for (Step.Toll edge : step.crossings()) {
      boolean used =
          (edge.vertex() == from && edge.other() == to)
              || (edge.vertex() == to && edge.other() == from);
      toll += used && edge.time() == time ? edge.price() : 0;
    }
    return toll;
  }
}
