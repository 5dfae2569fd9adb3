package shunt.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shunt.mapf.generate.Placement;
import shunt.mapf.generate.RandomGrids;
import shunt.mapf.generate.Warehouses;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Problem;

/**
 * Optima far beyond exhaustive search, with no outside files. CBSH2-RTC found those under the swap
 * rule. Under the follow rule, CaDiCaL refuted the exported formula for one less.
 */
class RealisticOptimaTest {
  @ParameterizedTest
  @CsvSource({
    "32, 20, 40, 1, SWAP, 1049, 1075",
    "20, 10, 40, 2, SWAP, 570, 583",
    "64, 10, 90, 3, SWAP, 3989, 3994",
    "20, 30, 14, 4, SWAP, 223, 256",
    "20, 10, 25, 2, FOLLOW, 401, 411",
    "20, 30, 8, 4, FOLLOW, 156, 182"
  })
  void onRandomGrids(
      int side,
      int obstacles,
      int agents,
      long seed,
      ConflictRule rule,
      long distances,
      long optimum) {
    check(RandomGrids.generate(side, side, obstacles, agents, seed), rule, distances, optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "18, 33, ANYWHERE, 25, 5, SWAP, 415, 449",
    "9, 21, SIDES, 10, 6, SWAP, 226, 233",
    "9, 21, SIDES, 8, 6, FOLLOW, 179, 192"
  })
  void inWarehouses(
      int rows,
      int columns,
      Placement placement,
      int agents,
      long seed,
      ConflictRule rule,
      long distances,
      long optimum) {
    check(Warehouses.generate(rows, columns, placement, agents, seed), rule, distances, optimum);
  }

  private static void check(Instance instance, ConflictRule rule, long distances, long optimum) {
    assertEquals(distances, Problem.whole(instance, rule).shortestSum(), "the generator changed");
    Result result = new MapfSolver(SolveOptions.builder().conflicts(rule).build()).solve(instance);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.plan().orElseThrow().sumOfCosts());
  }
}
