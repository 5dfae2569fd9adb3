package shunt.mapf.prove.paper.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.Redundancy;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Instruments;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.InstrumentedProver;
import shunt.mapf.prove.Prover;
import shunt.mapf.validator.PlanValidator;
import shunt.maxsat.Algorithm;
import shunt.maxsat.BoundEncoding;

class HorizonProversPropertyTest {
  private static final List<SolveOptions> COMBINATIONS = combinations();

  private record Case(Instance instance, long optimum) {}

  @Property(tries = 150, seed = "2")
  void provesTheExhaustiveOptimumOfEveryGoal(@ForAll long seed, @ForAll ConflictRule rule) {
    Random random = new Random(seed);
    SolveOptions options = COMBINATIONS.get(random.nextInt(COMBINATIONS.size()));
    Instance instance =
        Oracle.solvable(rule, () -> instanceFor(options.conflictEncoding(), random));
    Draws.atLeast(50, "delayed", Oracle.checkProver(instance, rule, prover(options, random)));
  }

  @Property(seed = "3")
  void everyCombinationProvesTheExhaustiveOptimum(
      @ForAll ConflictRule rule, @ForAll ConflictEncoding encoding) {
    Random random = new Random(rule.name().hashCode() + encoding.name().hashCode());
    List<Case> cases = casesWithDelay(rule, encoding, random);
    for (SolveOptions options : COMBINATIONS) {
      if (options.conflictEncoding() == encoding) {
        Case next = cases.get(random.nextInt(cases.size()));
        Scoreboard board =
            Oracle.runAlone(
                Problem.whole(next.instance, rule), prover(options, random), Goal.SUM_OF_COSTS);
        assertEquals(OptionalLong.of(next.optimum), board.progress().cost());
        assertEquals(next.optimum, board.progress().lowerBound());
        assertEquals(List.of(), PlanValidator.check(next.instance, board.plan(0).get(), rule));
      }
    }
  }

  /** Instances in which agents are in each other's way, but not so much as to be slow. */
  private static List<Case> casesWithDelay(
      ConflictRule rule, ConflictEncoding encoding, Random random) {
    List<Case> cases = new ArrayList<>();
    while (cases.size() < 40) {
      Instance instance = instanceFor(encoding, random);
      OptionalLong optimum = new Exhaustive(instance, rule).sumOfCosts();
      long delay = optimum.orElse(0) - Problem.whole(instance, rule).shortestSum();
      if (delay >= 1 && delay <= 4) {
        cases.add(new Case(instance, optimum.getAsLong()));
      }
    }
    return cases;
  }

  private static Instance instanceFor(ConflictEncoding encoding, Random random) {
    return encoding == ConflictEncoding.TRAVERSAL
        ? SmallInstances.onGrid(random)
        : SmallInstances.any(random);
  }

  /** The instruments are the engine's affair and no part of the formula, so they are drawn. */
  private static Prover prover(SolveOptions options, Random random) {
    EngineSolver solver = new EngineSolver(options);
    return new InstrumentedProver(
        options.strategy() == Strategy.STEPWISE
            ? new StepwiseProver(solver)
            : new TwoPhaseProver(solver),
        new Instruments(random.nextBoolean(), random.nextBoolean()));
  }

  private static List<SolveOptions> combinations() {
    List<SolveOptions> all = new ArrayList<>();
    for (SolveOptions.Builder search : searches()) {
      for (ConflictEncoding encoding : ConflictEncoding.values()) {
        for (AtMostOne atMostOne : AtMostOne.values()) {
          for (int subset = 0; subset < 1 << Redundancy.values().length; subset++) {
            search.conflictEncoding(encoding).atMostOne(atMostOne).redundant(families(subset));
            all.add(search.build());
          }
        }
      }
    }
    return all;
  }

  private static List<Redundancy> families(int subset) {
    List<Redundancy> all = Arrays.asList(Redundancy.values());
    return all.stream().filter(family -> (subset & (1 << all.indexOf(family))) != 0).toList();
  }

  private static List<SolveOptions.Builder> searches() {
    List<SolveOptions.Builder> searches = new ArrayList<>();
    for (BoundEncoding bound : BoundEncoding.values()) {
      searches.add(SolveOptions.builder().strategy(Strategy.STEPWISE).boundEncoding(bound));
      for (Algorithm first : Algorithm.values()) {
        for (Algorithm second : Algorithm.values()) {
          SolveOptions.Builder phases =
              SolveOptions.builder().strategy(Strategy.TWO_PHASE).phase1(first).phase2(second);
          if (first == Algorithm.LSU || second == Algorithm.LSU) {
            searches.add(phases.boundEncoding(bound));
          } else if (bound == BoundEncoding.TOTALIZER) {
            searches.add(phases);
          }
        }
      }
    }
    return searches;
  }
}
