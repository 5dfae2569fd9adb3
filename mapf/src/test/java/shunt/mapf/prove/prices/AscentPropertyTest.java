package shunt.mapf.prove.prices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.Core;

class AscentPropertyTest {
  private static final int ROUNDS = 8;

  @Property(tries = 300, seed = "31")
  void neverExceedsTheOptimumAndProvesWhatItsEvidenceSays(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Random random = new Random(seed);
    Instance instance = solvable(random, rule, atGoal);
    Problem problem = Problem.whole(instance, rule, atGoal);
    long optimum = new Exhaustive(instance, rule, atGoal).sumOfCosts().orElseThrow();
    List<Core> cores = coresOfPairs(instance, rule, atGoal);

    long spots = bestBound(problem, onSpots(problem), List.of());
    long both = bestBound(problem, onSpots(problem), cores);
    long coresAlone = bestBound(problem, Ascent.onCores(problem, ticks -> {}), cores);

    assertTrue(Math.max(both, Math.max(spots, coresAlone)) <= optimum);
    boolean delayed = optimum > problem.shortestSum();
    Draws.atLeast(60, "spots prove a delayed optimum", delayed && spots == optimum);
    Draws.atLeast(40, "cores prove a delayed optimum", delayed && coresAlone == optimum);
    Draws.atLeast(8, "cores add to spots", both > spots);
    Draws.atLeast(10, "spots add to cores", both > coresAlone);
  }

  /** Each fault charges for something that plans are free to do, and the optimum must expose it. */
  @Property(tries = 80, seed = "32")
  void theOptimumExposesPlantedFaults(@ForAll long seed) {
    Instance instance = SmallInstances.solvable(new Random(seed), ConflictRule.SWAP);
    Problem plain = Problem.whole(instance, ConflictRule.SWAP);
    Problem following = Problem.whole(instance, ConflictRule.FOLLOW);
    long optimum = new Exhaustive(instance, ConflictRule.SWAP).sumOfCosts().orElseThrow();
    long vanishing =
        new Exhaustive(instance, ConflictRule.SWAP, AtGoal.VANISH).sumOfCosts().orElseThrow();
    List<Core> offByOne = new ArrayList<>();
    for (Core core : coresOfPairs(instance, ConflictRule.SWAP, AtGoal.STAY)) {
      offByOne.add(
          new Core(
              new int[] {core.agent(0), core.agent(1)},
              new int[] {core.delay(0) + 1, core.delay(1) + 1}));
    }

    Draws.atLeast(
        10,
        "a cell held a step too long",
        bestBound(following, onSpots(following), List.of()) > optimum);
    Draws.atLeast(
        10, "a goal held after vanishing", bestBound(plain, onSpots(plain), List.of()) > vanishing);
    Draws.atLeast(
        10, "a core's delays one too high", bestBound(plain, onSpots(plain), offByOne) > optimum);
  }

  @Example
  void aCoreWorthHundredsOfStepsCountsFromTheFirstRound() {
    Grid deadEnd = Grid.of(200, 2, (x, y) -> y == 0 || x == 1);
    Instance instance = Instance.on(deadEnd).agent(198, 0, 199, 0).agent(199, 0, 198, 0).build();
    Problem problem = Problem.whole(instance, ConflictRule.SWAP);
    List<Core> cores = List.of(new Core(new int[] {0, 1}, new int[] {300, 300}));
    Ascent leader = Ascent.onCores(problem, ticks -> {});
    leader.addAll(cores);
    for (int round = 0; round < 20; round++) {
      leader.round();
    }
    Ascent ascent = onSpots(problem);
    ascent.addAll(cores);
    ascent.follow(leader);
    long scaled = ascent.round();
    assertEquals(PlainBills.scaledBound(problem, ascent.evidence()), scaled);
    assertTrue(Market.inSteps(scaled) > 280);
  }

  /** Here tolls span several pages, and searches are narrowed. */
  @Property
  void provesWhatItsEvidenceSaysInACrowd(@ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Problem problem = Problem.whole(CrowdedInstances.onSquare(12, 60, 1), rule, atGoal);
    assertTrue(bestBound(problem, onSpots(problem), List.of()) > problem.shortestSum());
  }

  private static Ascent onSpots(Problem problem) {
    return Ascent.onSpotsAndCores(problem, 1, ticks -> {});
  }

  /** Hands in the cores over the first rounds, and checks every other round's evidence. */
  private static long bestBound(Problem problem, Ascent ascent, List<Core> cores) {
    long best = 0;
    for (int round = 0; round < ROUNDS; round++) {
      if (round < 2) {
        ascent.addAll(cores.subList(round * cores.size() / 2, (round + 1) * cores.size() / 2));
      }
      long scaled = ascent.round();
      if (round % 2 == 0) {
        assertEquals(PlainBills.scaledBound(problem, ascent.evidence()), scaled);
      }
      best = Math.max(best, Market.inSteps(scaled));
    }
    return best;
  }

  private static Instance solvable(Random random, ConflictRule rule, AtGoal atGoal) {
    return Stream.generate(() -> SmallInstances.any(random, atGoal))
        .filter(instance -> new Exhaustive(instance, rule, atGoal).makespan().isPresent())
        .findFirst()
        .orElseThrow();
  }

  /** A pair that needs a delay of n in all has a core for each way to allow it n - 1. */
  private static List<Core> coresOfPairs(Instance instance, ConflictRule rule, AtGoal atGoal) {
    List<Core> cores = new ArrayList<>();
    List<Agent> agents = instance.agents();
    for (int a = 0; a < agents.size(); a++) {
      for (int b = 0; b < a; b++) {
        Instance pair =
            Instance.on(instance.graph())
                .agent(agents.get(a).start(), agents.get(a).goal())
                .agent(agents.get(b).start(), agents.get(b).goal())
                .build();
        long cost = new Exhaustive(pair, rule, atGoal).sumOfCosts().orElseThrow();
        int delay = (int) (cost - Problem.whole(pair, rule, atGoal).shortestSum());
        for (int own = 0; own < delay; own++) {
          cores.add(new Core(new int[] {a, b}, new int[] {own, delay - 1 - own}));
        }
      }
    }
    return cores;
  }
}
