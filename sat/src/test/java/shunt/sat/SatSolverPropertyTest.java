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

class SatSolverPropertyTest {
  @Property(tries = 1500, seed = "1")
  void agreesWithTruthTablesOverRandomCallSequences(@ForAll long seed) {
    Random random = new Random(seed);
    Mirror mirror = new Mirror(random);
    if (random.nextInt(3) == 0) {
      mirror.solver.setDecisionHook(restarted -> mirror.randomDecision());
    }
    if (random.nextInt(3) == 0) {
      mirror.solver.watchBinaryClauses();
    }
    if (random.nextInt(3) == 0) {
      mirror.solver.enableAttribution();
    }
    for (int step = 0; step < 60; step++) {
      switch (random.nextInt(12)) {
        case 0 -> mirror.addVariable();
        case 1 -> mirror.addAtMostOne();
        case 2, 3 -> mirror.growAtMostOne();
        case 4 -> mirror.solver.setPhase(mirror.literal());
        case 5, 6, 7 -> mirror.addClause();
        default -> mirror.solveAndCheck();
      }
    }
  }

  /** A solver beside the list of all its models, each a bit set of the true variables. */
  private static final class Mirror {
    private static final int MAX_VARIABLES = 11;

    final SatSolver solver = new SatSolver();
    private final Random random;
    private final List<List<Integer>> atMostOnes = new ArrayList<>();
    private int[] models = IntStream.range(0, 1 << MAX_VARIABLES).toArray();
    private int[] assumptions = {};

    Mirror(Random random) {
      this.random = random;
      for (int i = 3 + random.nextInt(7); i > 0; i--) {
        addVariable();
      }
    }

    void addVariable() {
      if (solver.variableCount() < MAX_VARIABLES) {
        solver.newVariable();
      }
    }

    int literal() {
      return (1 + random.nextInt(solver.variableCount())) * (random.nextBoolean() ? 1 : -1);
    }

    int[] literals(int count) {
      return IntStream.range(0, count).map(i -> literal()).toArray();
    }

    int randomDecision() {
      int literal = literal();
      return solver.isTrue(literal) || solver.isTrue(-literal) ? DecisionHook.DEFER : literal;
    }

    void addClause() {
      int[] clause = literals(random.nextInt(20) == 0 ? random.nextInt(20) : 2 + random.nextInt(3));
      solver.addClause(clause);
      keep(model -> Arrays.stream(clause).anyMatch(literal -> holds(model, literal)));
    }

    void addAtMostOne() {
      int[] members = literals(random.nextInt(4));
      assertEquals(atMostOnes.size(), solver.addAtMostOne(members));
      atMostOnes.add(new ArrayList<>(Arrays.stream(members).boxed().toList()));
      enforce(atMostOnes.get(atMostOnes.size() - 1));
    }

    void growAtMostOne() {
      if (!atMostOnes.isEmpty()) {
        int handle = random.nextInt(atMostOnes.size());
        int member = literal();
        solver.extendAtMostOne(handle, member);
        atMostOnes.get(handle).add(member);
        enforce(atMostOnes.get(handle));
      }
    }

    void solveAndCheck() {
      // A shared prefix exercises the trail that is kept between calls.
      IntStream prefix = Arrays.stream(assumptions, 0, random.nextInt(assumptions.length + 1));
      assumptions = IntStream.concat(prefix, Arrays.stream(literals(random.nextInt(4)))).toArray();
      if (random.nextInt(5) == 0) {
        solver.solveWithin(0, assumptions);
      }
      Outcome outcome = solver.solve(assumptions);
      assertEquals(hasModel(assumptions) ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE, outcome);
      if (outcome == Outcome.SATISFIABLE) {
        int[] model =
            IntStream.rangeClosed(1, solver.variableCount())
                .map(v -> solver.value(v) ? v : -v)
                .toArray();
        assertTrue(hasModel(model));
        assertTrue(Arrays.stream(assumptions).allMatch(solver::value));
      } else {
        int[] core = solver.core();
        assertFalse(hasModel(core));
        assertTrue(
            Arrays.stream(core).allMatch(l -> Arrays.stream(assumptions).anyMatch(a -> a == l)));
      }
    }

    private void enforce(List<Integer> members) {
      keep(model -> members.stream().filter(literal -> holds(model, literal)).count() <= 1);
    }

    private void keep(IntPredicate constraint) {
      models = Arrays.stream(models).filter(constraint).toArray();
    }

    private boolean hasModel(int[] literals) {
      return Arrays.stream(models)
          .anyMatch(m -> Arrays.stream(literals).allMatch(l -> holds(m, l)));
    }
  }
}
