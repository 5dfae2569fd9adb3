package shunt.mapf.prove.paper.encoding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.Redundancy;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.validator.PlanValidator;
import shunt.maxsat.BoundEncoding;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

class CompleteFormulaPropertyTest {
  /** With no decision hook, as another solver sees an exported file. */
  @Property(tries = 300, seed = "5")
  void hasAModelAtTheOptimumAndNoneBelow(
      @ForAll long seed,
      @ForAll ConflictRule rule,
      @ForAll ConflictEncoding encoding,
      @ForAll Set<Redundancy> redundant) {
    Random random = new Random(seed);
    Instance instance =
        encoding == ConflictEncoding.TRAVERSAL
            ? SmallInstances.onGrid(random)
            : SmallInstances.any(random);
    Problem problem = Problem.whole(instance, rule);
    long optimum = new Exhaustive(instance, rule).sumOfCosts().orElse(-1);
    long delay = optimum - problem.shortestSum();
    if (!Draws.atLeast(100, "compared", delay >= 0 && delay <= 8)) {
      return;
    }
    SatSolver solver = new SatSolver();
    int horizon = (int) Horizons.withinCost(problem, optimum);
    Variant variant = new Variant(encoding, AtMostOne.BITWISE, redundant);
    CompleteFormula formula = new CompleteFormula(problem, horizon, variant, solver, work -> {});
    formula.limitDelay(delay, BoundEncoding.TOTALIZER);
    assertEquals(Outcome.SATISFIABLE, solver.solve());
    Plan plan = formula.read(solver::value);
    assertEquals(List.of(), PlanValidator.check(instance, plan, rule));
    assertEquals(optimum, plan.sumOfCosts());
    formula.limitDelay(delay - 1, BoundEncoding.TOTALIZER);
    assertEquals(Outcome.UNSATISFIABLE, solver.solve());
  }
}
