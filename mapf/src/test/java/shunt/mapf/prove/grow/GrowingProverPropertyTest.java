package shunt.mapf.prove.grow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.grow.formula.Thresholds;
import shunt.mapf.prove.paper.horizon.EngineSolver;
import shunt.mapf.prove.paper.horizon.TwoPhaseProver;
import shunt.maxsat.Algorithm;

class GrowingProverPropertyTest {
  private static final Thresholds EAGER = new Thresholds(2, 50);

  @Property(tries = 300, seed = "4")
  void provesTheExhaustiveOptimumWithMaxSat(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll boolean oll) {
    GrowingProver prover = new GrowingProver(oll ? Algorithm.OLL : Algorithm.MSU3, seed, EAGER);
    Instance instance = draw(seed, rule, AtGoal.STAY);
    Draws.atLeast(120, "delayed", Oracle.checkProver(instance, rule, prover));
  }

  @Property(tries = 300, seed = "14")
  void provesItFromAbove(@ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    GrowingProver prover = new GrowingProver(Algorithm.LSU, seed, EAGER);
    Instance instance = draw(seed, rule, atGoal);
    Draws.atLeast(100, "delayed", Oracle.checkProver(instance, rule, atGoal, prover, 1));
  }

  @Property(tries = 300, seed = "7")
  void provesItWithLocalCores(@ForAll long seed, @ForAll ConflictRule rule) {
    GrowingProver prover = new GrowingProver(null, seed, EAGER);
    Instance instance = draw(seed, rule, AtGoal.STAY);
    Draws.atLeast(120, "delayed", Oracle.checkProver(instance, rule, prover));
  }

  @Property(tries = 300, seed = "8")
  void provesItForAgentsThatVanish(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll boolean oll) {
    Instance instance = draw(seed, rule, AtGoal.VANISH);
    GrowingProver prover = new GrowingProver(oll ? Algorithm.OLL : null, seed, EAGER);
    Draws.atLeast(80, "delayed", Oracle.checkProver(instance, rule, AtGoal.VANISH, prover, 1));
  }

  /** A cell of a diagram holds 64 steps, and the way out of this dead end takes more. */
  @Property(tries = 4, seed = "9")
  void provesDelaysLongerThanAWord(@ForAll long seed, @ForAll ConflictRule rule) {
    Random random = new Random(seed);
    int length = 36 + random.nextInt(4);
    Grid grid = Grid.of(length, 2, (x, y) -> y == 0 || x == 1);
    Instance instance =
        Instance.on(grid)
            .agent(length - 1, 0, length - 2, 0)
            .agent(length - 2, 0, length - 1, 0)
            .build();
    Scoreboard board =
        Oracle.runAlone(
            Problem.whole(instance, rule), GrowingProver.standard(seed), Goal.SUM_OF_COSTS);
    assertEquals(new Exhaustive(instance, rule).sumOfCosts(), board.progress().cost());
    assertTrue(board.plan(0).orElseThrow().makespan() > Long.SIZE);
  }

  @Property(tries = 150, seed = "11")
  void losesNoOptimumBySearchingPairs(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Instance instance = draw(seed, rule, atGoal);
    Tally tally = new Tally();
    Scoreboard board =
        Oracle.runAlone(
            Problem.whole(instance, rule, atGoal),
            new GrowingProver(null, seed, EAGER),
            Goal.SUM_OF_COSTS,
            tally,
            1);
    assertEquals(new Exhaustive(instance, rule, atGoal).sumOfCosts(), board.progress().cost());
    Draws.atLeast(8, "refuted", tally.snapshot().containsKey("pairsRefuted"));
  }

  @Property(tries = 100, seed = "6")
  void provesItOnTwoThreads(@ForAll long seed, @ForAll ConflictRule rule) {
    GrowingProver prover = new GrowingProver(null, seed, EAGER);
    Instance instance = draw(seed, rule, AtGoal.STAY);
    Draws.atLeast(35, "delayed", Oracle.checkProver(instance, rule, prover, 2));
  }

  /**
   * Open grids with agents that start on one diagonal and head the same way, so that they cross.
   */
  @Property(tries = 120, seed = "5")
  void cutsNoOptimumAwayWithRectangles(@ForAll long seed, @ForAll ConflictRule rule) {
    Random random = new Random(seed);
    Grid grid = Grid.of(5, 5, (x, y) -> x + y == 2 || x + y > 4 || random.nextInt(12) > 0);
    List<Integer> goals = new ArrayList<>();
    for (int vertex = 0; vertex < grid.vertexCount(); vertex++) {
      if (grid.x(vertex) + grid.y(vertex) > 4) {
        goals.add(vertex);
      }
    }
    Collections.shuffle(goals, random);
    Instance.Builder builder = Instance.on(grid);
    for (int x = 0; x < 3; x++) {
      builder.agent(grid.vertex(x, 2 - x), goals.get(x));
    }
    Instance instance = builder.build();
    OptionalLong optimum = new Exhaustive(instance, rule).sumOfCosts();
    if (Draws.atLeast(80, "solvable", optimum.isPresent())) {
      Tally tally = new Tally();
      Scoreboard board =
          Oracle.runAlone(
              Problem.whole(instance, rule),
              new GrowingProver(null, seed, EAGER),
              Goal.SUM_OF_COSTS,
              tally,
              1);
      assertEquals(optimum, board.progress().cost());
      Draws.atLeast(10, "cut", tally.snapshot().containsKey("rectangles"));
    }
  }

  /** Long trails, deep cores and late entries need more agents than exhaustive search can take. */
  @Property(tries = 20, seed = "10")
  void agreesWithTheCompleteEncodingOnCrowdedGrids(@ForAll long seed, @ForAll ConflictRule rule) {
    Problem problem =
        Problem.whole(
            CrowdedInstances.onSquare(7, rule == ConflictRule.SWAP ? 18 : 12, seed), rule);
    SolveOptions paper =
        SolveOptions.builder().strategy(Strategy.TWO_PHASE).conflicts(rule).build();
    Scoreboard expected =
        Oracle.runAlone(problem, new TwoPhaseProver(new EngineSolver(paper)), Goal.SUM_OF_COSTS);
    GrowingProver plain = new GrowingProver(Algorithm.OLL, seed, EAGER);
    assertEquals(
        expected.progress(), Oracle.runAlone(problem, plain, Goal.SUM_OF_COSTS).progress());
    for (int threads = 1; threads <= 2; threads++) {
      GrowingProver prover = new GrowingProver(null, seed, EAGER);
      assertEquals(
          expected.progress(),
          Oracle.runAlone(problem, prover, Goal.SUM_OF_COSTS, new Tally(), threads).progress());
    }
  }

  /**
   * Leaves out the rare sliding puzzle, which is the joint search's work and takes this minutes.
   */
  private static Instance draw(long seed, ConflictRule rule, AtGoal atGoal) {
    Random random = new Random(seed);
    while (true) {
      Instance instance = SmallInstances.any(random, atGoal);
      OptionalLong optimum = new Exhaustive(instance, rule, atGoal).sumOfCosts();
      if (optimum.isPresent()
          && optimum.getAsLong() <= Problem.whole(instance, rule, atGoal).shortestSum() + 25) {
        return instance;
      }
    }
  }
}
