package shunt.sat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SatSolverTest {
  /** Returns one selector for each pigeon, which when true demands a hole for it. */
  static int[] pigeons(SatSolver solver, int holes) {
    int[] constraints = IntStream.range(0, holes).map(h -> solver.addAtMostOne()).toArray();
    int[] selectors = new int[holes + 1];
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int[] clause = IntStream.rangeClosed(0, holes).map(h -> solver.newVariable()).toArray();
      for (int hole = 0; hole < holes; hole++) {
        solver.extendAtMostOne(constraints[hole], clause[hole]);
      }
      selectors[pigeon] = -clause[holes];
      solver.addClause(clause);
    }
    return selectors;
  }

  @Test
  void keepsItsCoreRightThroughRestartsAndReductions() {
    SatSolver solver = new SatSolver();
    int[] selectors = pigeons(solver, 8);
    assertEquals(Outcome.UNSATISFIABLE, solver.solve(selectors));
    assertEquals(selectors.length, solver.core().length);
    assertTrue(solver.statistics().conflicts() > 5000, "too easy to reach a reduction");
    assertEquals(Outcome.SATISFIABLE, solver.solve(Arrays.copyOf(selectors, 8)));
  }

  @Test
  void findsPlantedModelsOfHardRandomFormulas() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      SatSolver solver = new SatSolver();
      int[] planted =
          IntStream.range(0, 250)
              .map(i -> solver.newVariable() * (random.nextBoolean() ? 1 : -1))
              .toArray();
      List<int[]> clauses = new ArrayList<>();
      while (clauses.size() < 1100) {
        int trueLiterals = 1 + random.nextInt(2);
        clauses.add(
            IntStream.range(0, 3)
                .map(i -> planted[random.nextInt(planted.length)] * (i < trueLiterals ? 1 : -1))
                .toArray());
      }
      clauses.forEach(solver::addClause);
      assertEquals(Outcome.SATISFIABLE, solver.solve());
      assertTrue(clauses.stream().allMatch(c -> Arrays.stream(c).anyMatch(solver::value)));
    }
  }

  @Test
  void stopsOnBudgetDeadlineAndInterruptionAndCarriesOn() {
    SatSolver solver = new SatSolver();
    int[] selectors = pigeons(solver, 14);
    assertEquals(Outcome.UNKNOWN, solver.solveWithin(100, selectors));
    assertFalse(solver.wasStopped());

    solver.setDeadline(Duration.ofMillis(5));
    assertEquals(Outcome.UNKNOWN, solver.solve(selectors));
    assertTrue(solver.wasStopped());
    solver.resume();

    CompletableFuture<Void> interruption = CompletableFuture.runAsync(solver::interrupt);
    assertEquals(Outcome.UNKNOWN, solver.solve(selectors));
    interruption.join();
    solver.resume();
    assertEquals(Outcome.SATISFIABLE, solver.solve(selectors[0]));
  }

  @Test
  void followsPhasesSetAfterAModel() {
    SatSolver solver = new SatSolver();
    int variable = solver.newVariable();
    solver.solve();
    assertFalse(solver.value(variable));
    solver.setPhase(variable);
    solver.solve();
    assertTrue(solver.value(variable));
  }

  @Test
  void acceptsAPartialAssignmentWithTheRestFalse() {
    SatSolver solver = new SatSolver();
    int chosen = solver.newVariable();
    int other = solver.newVariable();
    solver.setPhase(other);
    solver.setDecisionHook(restarted -> solver.isTrue(chosen) ? DecisionHook.ACCEPT : chosen);
    assertEquals(Outcome.SATISFIABLE, solver.solve());
    assertTrue(solver.value(chosen));
    assertTrue(solver.value(-other));
    assertEquals(1, solver.statistics().decisions());
  }

  @Test
  void refusesMisuse() {
    SatSolver solver = new SatSolver();
    int variable = solver.newVariable();
    assertThrows(IllegalArgumentException.class, () -> solver.addClause(0));
    assertThrows(IllegalArgumentException.class, () -> solver.solve(Integer.MIN_VALUE));
    assertThrows(IllegalArgumentException.class, () -> solver.extendAtMostOne(0, variable));
    assertThrows(IllegalStateException.class, () -> solver.value(variable));
    solver.solve();
    assertThrows(IllegalStateException.class, solver::core);
    solver.setDecisionHook(restarted -> solver.newVariable());
    solver.newVariable();
    assertThrows(IllegalStateException.class, solver::solve);
  }

  @Test
  void propagatesAGuardInOneDirection() {
    SatSolver solver = new SatSolver();
    int literal = solver.newVariable();
    int guard = solver.newVariable();
    assertThrows(IllegalStateException.class, () -> solver.addGuard(literal, guard));
    solver.setDecisionHook(restarted -> DecisionHook.ACCEPT);
    solver.addGuard(literal, guard);
    assertArrayEquals(new int[] {literal, guard}, solver.consequences(literal).orElseThrow());
    assertArrayEquals(new int[] {-guard}, solver.consequences(-guard).orElseThrow());
    assertEquals(Outcome.UNSATISFIABLE, solver.solve(-guard, literal));
  }
}
