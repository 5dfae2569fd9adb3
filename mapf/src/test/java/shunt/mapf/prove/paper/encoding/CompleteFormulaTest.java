package shunt.mapf.prove.paper.encoding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.Redundancy;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Problem;
import shunt.sat.ClauseSink;
import shunt.sat.FamilyCounts;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

class CompleteFormulaTest {
  /** Two agents cross in the middle at time 1, so one must wait, far from its goal. */
  @Test
  void withoutH3AndC3OnlyTheGuardKeepsStraysFromHidingDelay() {
    Grid cross = Grid.of("@.@@", "....", "@.@@", "@.@@");
    Instance instance = Instance.on(cross).agent(0, 1, 3, 1).agent(1, 0, 1, 3).build();
    assertEquals(Outcome.UNSATISFIABLE, withNoDelay(instance, Set.of(), ""));
    assertEquals(Outcome.UNSATISFIABLE, withNoDelay(instance, Set.of(Redundancy.H3), "G1"));
    assertEquals(Outcome.SATISFIABLE, withNoDelay(instance, Set.of(), "G1"));
  }

  private static Outcome withNoDelay(Instance instance, Set<Redundancy> redundant, String dropped) {
    SatSolver solver = new SatSolver();
    Variant variant = new Variant(ConflictEncoding.SHIFT, AtMostOne.NATIVE, redundant);
    Problem problem = Problem.whole(instance, ConflictRule.SWAP);
    ClauseSink sink = new Without(dropped, solver);
    return solver.solve(new CompleteFormula(problem, 5, variant, sink, work -> {}).softLiterals());
  }

  @Test
  void theShiftEncodingsSwapClausesAreOnePerEdgeAndStep() {
    Grid grid = Grid.of("...", "...");
    Instance instance = Instance.on(grid).agent(0, 0, 2, 1).agent(2, 0, 0, 1).build();
    SatSolver solver = new SatSolver();
    solver.enableAttribution();
    Variant variant = new Variant(ConflictEncoding.SHIFT, AtMostOne.NATIVE, Set.of(Redundancy.H3));
    Problem problem = Problem.whole(instance, ConflictRule.SWAP);
    assertEquals(
        2, new CompleteFormula(problem, 4, variant, solver, w -> {}).softLiterals().length);
    List<FamilyCounts> families = solver.attribution();
    assertTrue(
        families.stream().anyMatch(f -> f.family().equals("H9") && f.constraints() == 7 * 4));
  }

  private static final class Without implements ClauseSink {
    private final String dropped;
    private final SatSolver solver;
    private boolean dropping;

    Without(String dropped, SatSolver solver) {
      this.dropped = dropped;
      this.solver = solver;
    }

    @Override
    public int newVariable() {
      return solver.newVariable();
    }

    @Override
    public void addClause(int[] literals, int size) {
      if (!dropping) {
        solver.addClause(literals, size);
      }
    }

    @Override
    public int addAtMostOne(int... literals) {
      return solver.addAtMostOne(literals);
    }

    @Override
    public void family(String name) {
      dropping = name.equals(dropped);
    }
  }
}
