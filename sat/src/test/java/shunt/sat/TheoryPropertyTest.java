package shunt.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.sat.TruthTable.holds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import shunt.sat.extension.Theory;
import shunt.sat.extension.TheoryLink;

class TheoryPropertyTest {
  private static final int VARIABLES = 9;

  /** Clauses that the solver never sees. A lazy theory looks only when all is assigned. */
  private static final class HiddenClauses implements Theory {
    private final TheoryLink link;
    private final List<int[]> clauses = new ArrayList<>();
    private final int[][] reasons = new int[2 * VARIABLES + 1][];
    private final boolean lazy;
    private boolean news = true;

    HiddenClauses(TheoryLink link, boolean lazy) {
      this.link = link;
      this.lazy = lazy;
    }

    @Override
    public boolean hear(int literal) {
      news = true;
      return true;
    }

    @Override
    public boolean hasWork() {
      return news && (!lazy || link.position() == VARIABLES);
    }

    @Override
    public boolean propagate() {
      news = false;
      for (int[] clause : clauses) {
        int[] open = Arrays.stream(clause).filter(literal -> !link.isTrue(-literal)).toArray();
        int implied = open.length == 0 ? clause[0] : open[0];
        if (open.length <= 1 && !link.isTrue(implied)) {
          reasons[VARIABLES + implied] = clause;
          return link.imply(implied, 0);
        }
      }
      return true;
    }

    @Override
    public void explain(int literal, IntArrayList causes) {
      for (int other : reasons[VARIABLES + literal]) {
        if (other != literal) {
          causes.add(-other);
        }
      }
    }

    @Override
    public void rewind(int level) {
      news = true;
    }
  }

  @Property(tries = 300, seed = "2")
  void agreesWithTheTruthTable(@ForAll long seed, @ForAll boolean lazy) {
    Random random = new Random(seed);
    SatSolver solver = new SatSolver();
    TheoryLink link = new TheoryLink(solver);
    HiddenClauses theory = new HiddenClauses(link, lazy);
    link.attach(theory, "hidden");
    solver.setDecisionHook(restarted -> DecisionHook.DEFER);
    IntStream.range(0, VARIABLES).forEach(unused -> link.newVariable());
    List<int[]> all = new ArrayList<>();
    for (int i = 0; i < 28; i++) {
      all.add(literals(random, 3));
      if (i % 3 == 0) {
        solver.addClause(all.get(i));
      } else {
        theory.clauses.add(all.get(i));
      }
    }
    for (int call = 0; call < 6; call++) {
      int[] assumed = literals(random, random.nextInt(4));
      boolean satisfiable = solver.solve(assumed) == Outcome.SATISFIABLE;
      assertEquals(hasModel(all, assumed), satisfiable);
      Statistics.collect(satisfiable);
      if (satisfiable) {
        assertTrue(all.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(solver::value)));
      } else {
        assertFalse(hasModel(all, solver.core()));
      }
    }
    Statistics.coverage(
        coverage -> {
          coverage.check(true).count(count -> count >= 200);
          coverage.check(false).count(count -> count >= 200);
        });
  }

  private static int[] literals(Random random, int count) {
    return random
        .ints(1, VARIABLES + 1)
        .distinct()
        .limit(count)
        .map(v -> random.nextBoolean() ? v : -v)
        .toArray();
  }

  private static boolean hasModel(List<int[]> clauses, int[] assumed) {
    return IntStream.range(0, 1 << VARIABLES)
        .filter(row -> Arrays.stream(assumed).allMatch(literal -> holds(row, literal)))
        .anyMatch(
            row ->
                clauses.stream()
                    .allMatch(clause -> Arrays.stream(clause).anyMatch(l -> holds(row, l))));
  }
}
