package shunt.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shunt.sat.extension.Extensions;

class TwinTest {
  private static final int VARIABLES = 70;

  @Property(tries = 60, seed = "3")
  void answersAsOneSolverDoes(@ForAll long seed, @ForAll boolean threaded) {
    Random random = new Random(seed);
    SatSolver twin = hooked();
    SatSolver paired = paired(twin, threaded ? TwinTest::runOnThread : TwinTest::runAtOnce);
    SatSolver alone = new SatSolver();
    for (int i = 0; i < VARIABLES; i++) {
      alone.newVariable();
    }
    List<int[]> clauses = new ArrayList<>();
    while (clauses.size() < 5 * VARIABLES) {
      for (int i = 0; i < 10; i++) {
        int[] clause = literals(random, 3);
        clauses.add(clause);
        paired.addClause(clause);
        alone.addClause(clause);
      }
      int[] assumptions = literals(random, random.nextInt(6));
      Outcome outcome = paired.solve(assumptions);
      assertEquals(alone.solve(assumptions), outcome);
      if (outcome == Outcome.SATISFIABLE) {
        assertTrue(clauses.stream().allMatch(c -> Arrays.stream(c).anyMatch(paired::value)));
      } else {
        assertEquals(Outcome.UNSATISFIABLE, alone.solve(paired.core()));
      }
    }
    assertTrue(twin.statistics().solves() > 0);
  }

  @Test
  void throwsWhatItsTwinThrew() {
    IllegalStateException defect = new IllegalStateException();
    SatSolver twin = new SatSolver();
    twin.setDecisionHook(
        restarted -> {
          throw defect;
        });
    SatSolver paired = paired(twin, TwinTest::runAtOnce);
    paired.addClause(1, 2);
    paired.addClause(1, -2);
    assertSame(defect, assertThrows(IllegalStateException.class, paired::solve));
  }

  /** Lets the twin finish its call before the first solver goes on. */
  private static boolean runAtOnce(Runnable help) {
    help.run();
    return true;
  }

  private static boolean runOnThread(Runnable help) {
    new Thread(help).start();
    return true;
  }

  private static SatSolver paired(SatSolver twin, Predicate<Runnable> threads) {
    SatSolver solver = hooked();
    Extensions.of(solver).addTwin(twin, 0, threads);
    for (int i = 0; i < VARIABLES; i++) {
      solver.newVariable();
    }
    return solver;
  }

  private static SatSolver hooked() {
    SatSolver solver = new SatSolver();
    solver.setDecisionHook(restarted -> DecisionHook.DEFER);
    return solver;
  }

  private static int[] literals(Random random, int count) {
    return random.ints(count, 1, VARIABLES + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
  }
}
