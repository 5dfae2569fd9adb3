package shunt.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.sat.TruthTable.holds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shunt.sat.extension.Extensions;

class LazyMembersPropertyTest {
  private static final int VARIABLES = 10;

  @Property(tries = 200, seed = "3")
  void changeNoAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    SatSolver solver = solver(restarted -> DecisionHook.DEFER);
    List<int[]> groups = new ArrayList<>();
    List<int[]> clauses = new ArrayList<>();
    for (int call = 0; call < 20; call++) {
      int from = 1 + random.nextInt(VARIABLES);
      Extensions.of(solver).setLazy(from, VARIABLES + 1, random.nextInt(3) > 0);
      int[] literals = random.ints(1, VARIABLES + 1).distinct().limit(3).toArray();
      if (random.nextInt(3) == 0) {
        groups.add(literals);
        solver.addAtMostOne(literals);
      } else {
        literals[0] *= random.nextBoolean() ? 1 : -1;
        clauses.add(literals);
        solver.addClause(literals);
      }
      int assumed = 1 + random.nextInt(VARIABLES);
      boolean expected =
          IntStream.range(0, 1 << VARIABLES)
              .filter(bits -> holds(bits, assumed))
              .anyMatch(bits -> allows(groups, clauses, literal -> holds(bits, literal)));
      assertEquals(expected, solver.solve(assumed) == Outcome.SATISFIABLE);
      assertTrue(!expected || allows(groups, clauses, solver::value));
    }
  }

  @Test
  void stayUnassignedBesideATrueMember() {
    SatSolver solver = solver(restarted -> DecisionHook.ACCEPT);
    solver.addAtMostOne(1, 2, 3);
    Extensions.of(solver).setLazy(3, 4, true);
    assertEquals(Outcome.SATISFIABLE, solver.solve(1));
    assertTrue(solver.isTrue(-2));
    assertFalse(solver.isTrue(-3));
  }

  private static SatSolver solver(DecisionHook hook) {
    SatSolver solver = new SatSolver();
    solver.setDecisionHook(hook);
    for (int i = 0; i < VARIABLES; i++) {
      solver.newVariable();
    }
    return solver;
  }

  private static boolean allows(List<int[]> groups, List<int[]> clauses, IntPredicate isTrue) {
    return groups.stream().allMatch(group -> Arrays.stream(group).filter(isTrue).count() <= 1)
        && clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(isTrue));
  }
}
