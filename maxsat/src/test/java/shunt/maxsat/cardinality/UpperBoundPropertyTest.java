package shunt.maxsat.cardinality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.maxsat.BoundEncoding;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

class UpperBoundPropertyTest {
  @Property(tries = 300, seed = "6")
  void allowsExactlyTheAssignmentsWithinEachFallingLimit(
      @ForAll long seed, @ForAll BoundEncoding encoding) {
    Random random = new Random(seed);
    SatSolver solver = new SatSolver();
    int[] literals = new int[random.nextInt(40)];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = random.nextBoolean() ? solver.newVariable() : -solver.newVariable();
    }
    UpperBound bound = UpperBound.of(encoding, solver, literals);
    for (int limit = random.nextInt(literals.length + 2);
        limit >= -1;
        limit -= 1 + random.nextInt(3)) {
      bound.atMost(limit);
      bound.atMost(limit + 1);
      for (int count = 0; count <= literals.length; count++) {
        assertEquals(
            count <= limit ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE,
            solver.solve(withTrue(count, literals, random)));
      }
    }
  }

  private static int[] withTrue(int count, int[] literals, Random random) {
    int[] assumptions = new int[literals.length];
    int missing = count;
    for (int i = 0; i < literals.length; i++) {
      boolean chosen = random.nextInt(literals.length - i) < missing;
      assumptions[i] = chosen ? literals[i] : -literals[i];
      missing -= chosen ? 1 : 0;
    }
    return assumptions;
  }
}
