package shunt.sat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.sat.replay.Replay;

class ResearchTest {
  /** Variable 1 implies 2 and 3, 2 excludes 4, and the last clause is then false. */
  private static SatSolver chain(SatSolver solver) {
    for (int i = 0; i < 4; i++) {
      solver.newVariable();
    }
    solver.family("binary");
    solver.addClause(-1, 2);
    solver.addClause(-1, 3);
    solver.family("exclusion");
    solver.addAtMostOne(2, 4);
    solver.family("long");
    solver.addClause(-2, -3, 4);
    return solver;
  }

  @Test
  void chargesEachEventToItsFamily() {
    SatSolver solver = new SatSolver();
    solver.enableAttribution();
    assertEquals(Outcome.UNSATISFIABLE, chain(solver).solve(1));
    assertEquals(
        List.of(
            new FamilyCounts("binary", 2, 2, 0, 2),
            new FamilyCounts("exclusion", 1, 1, 0, 1),
            new FamilyCounts("long", 1, 0, 1, 1),
            new FamilyCounts("learnt", 1, 0, 0, 0)),
        solver.attribution());
    assertThrows(IllegalStateException.class, solver::enableAttribution);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void countsEveryConflictAndLeavesTheSearchAsItIs(boolean watchBinaries) {
    SatSolver plain = new SatSolver();
    SatSolver counted = new SatSolver();
    counted.enableAttribution();
    for (SatSolver solver : List.of(plain, counted)) {
      if (watchBinaries) {
        solver.watchBinaryClauses();
      }
      assertEquals(Outcome.UNSATISFIABLE, solver.solve(SatSolverTest.pigeons(solver, 8)));
    }
    assertEquals(List.of(), plain.attribution());
    assertEquals(plain.statistics().ticks(), counted.statistics().ticks());
    assertEquals(
        plain.statistics().conflicts(),
        counted.attribution().stream().mapToLong(FamilyCounts::conflicts).sum());
    assertEquals(17, counted.attribution().get(0).constraints());
    assertTrue(counted.attribution().get(1).propagations() > 0);
  }

  @Test
  void replaysRecordedDecisionsWithoutLearning() {
    int[] decisions = Replay.of(chain(new SatSolver())).record(10, 1).get(0);
    Replay replay = Replay.of(chain(new SatSolver()));
    for (int round = 0; round < 2; round++) {
      assertEquals(4, replay.propagate(decisions));
      assertTrue(replay.descendToConflict(decisions));
      assertEquals(1, replay.analyze());
      assertEquals(1, replay.analyze());
    }
    assertFalse(replay.descendToConflict(new int[] {-1, 1, 2}));
    assertThrows(IllegalStateException.class, replay::analyze);
    replay.propagate(new int[] {2});
    assertArrayEquals(new int[] {2, -4, -3, -1}, replay.assigned());
  }

  @Test
  void stopsARealSearchAtAConflictBeforeItLearns() {
    SatSolver solver = new SatSolver();
    for (int literal : SatSolverTest.pigeons(solver, 8)) {
      solver.addClause(literal);
    }
    Replay replay = Replay.of(solver);
    assertTrue(replay.searchToConflict(5));
    assertEquals(4, solver.statistics().conflicts());
    assertTrue(replay.analyze() > 0);
    assertFalse(Replay.of(new SatSolver()).searchToConflict(1));
  }
}
