package shunt.mapf;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;

class MapfSolverPropertyTest {
  @Property(tries = 400, seed = "3")
  void agreesWithExhaustiveSearch(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll Objective objective) {
    Random random = new Random(seed);
    SolveOptions options =
        SolveOptions.builder()
            .conflicts(rule)
            .objective(objective)
            .threads(1 + random.nextInt(3))
            .seed(seed)
            .build();
    boolean solvable = Oracle.checkSolver(SmallInstances.any(random), options);
    Draws.atLeast(150, "solvable", solvable);
    Draws.atLeast(50, "unsolvable", !solvable);
  }
}
