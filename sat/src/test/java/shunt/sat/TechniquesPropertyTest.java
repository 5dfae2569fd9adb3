package shunt.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import shunt.sat.engine.Engine;
import shunt.sat.simplify.Tuning;
import shunt.sat.store.Counters;

/** Each technique alone and all together, with limits so low that they fire on small formulas. */
class TechniquesPropertyTest {
  private static final int VARIABLES = 16;

  /** For each variable, the rows of the truth table in which it is true. */
  private static final BitSet[] COLUMNS =
      IntStream.rangeClosed(0, VARIABLES)
          .mapToObj(TechniquesPropertyTest::column)
          .toArray(BitSet[]::new);

  @Property(tries = 200, seed = "11")
  void modes(@ForAll long seed) {
    check(seed, tuning -> {}, counts -> counts.restarts);
  }

  @Property(tries = 200, seed = "13")
  void probing(@ForAll long seed) {
    check(seed, tuning -> tuning.probing = 1, counts -> counts.failedLiterals);
  }

  @Property(tries = 200, seed = "14")
  void subsumption(@ForAll long seed) {
    check(seed, tuning -> tuning.subsumption = true, counts -> counts.subsumed);
  }

  @Property(tries = 400, seed = "15")
  void elimination(@ForAll long seed) {
    check(seed, tuning -> tuning.elimination = true, counts -> counts.eliminated);
  }

  @Property(tries = 400, seed = "16")
  void cliques(@ForAll long seed) {
    check(seed, tuning -> tuning.cliques = 1, counts -> counts.cliques);
  }

  @Property(tries = 1000, seed = "17")
  void allTogether(@ForAll long seed) {
    check(
        seed,
        tuning -> {
          tuning.probing = 1;
          tuning.cliques = 1;
          tuning.subsumption = true;
          tuning.elimination = true;
          // Some runs end halfway, for lack of ticks.
          tuning.advance = 1L << (seed & 15);
        },
        counts -> counts.eliminated);
  }

  @Example
  void theCheckerRefusesWhatDoesNotFollow() {
    ProofChecker checker = new ProofChecker();
    checker.assume(1, 2);
    checker.assume(1, -2);
    assertThrows(AssertionError.class, () -> checker.add(new int[] {2}, 1));
    assertThrows(AssertionError.class, () -> checker.delete(new int[] {1, 3}, 2));
    checker.delete(new int[] {2, 1}, 2);
    assertThrows(AssertionError.class, () -> checker.add(new int[] {1}, 1));
  }

  private static void check(long seed, Consumer<Tuning> enable, ToLongFunction<Counters> firings) {
    Mirror mirror = new Mirror(new Random(seed));
    enable.accept(mirror.engine.tuning);
    mirror.play();
    Statistics.collect(firings.applyAsLong(mirror.engine.counters) > 0);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 40));
  }

  private static BitSet column(int variable) {
    BitSet rows = new BitSet();
    IntStream.range(0, 1 << VARIABLES)
        .filter(row -> ((row << 1) >> variable & 1) != 0)
        .forEach(rows::set);
    return rows;
  }

  /** A solver beside the truth table of its formula and a checker of its proof. */
  private static final class Mirror {
    final SatSolver solver = new SatSolver();
    final Engine engine = Engine.behind(solver);
    private final ProofChecker checker = new ProofChecker();
    private final BitSet models = new BitSet();
    private final Random random;
    private final int binaryShare;

    Mirror(Random random) {
      this.random = random;
      binaryShare = random.nextInt(3);
      models.set(0, 1 << VARIABLES);
      solver.setProof(checker);
      IntStream.range(0, VARIABLES).forEach(i -> solver.newVariable());
      engine.modeTuning.firstModeConflicts = 2;
      engine.modeTuning.stableRestartUnit = 1;
      engine.modeTuning.rephaseConflicts = 1;
      Tuning tuning = engine.tuning;
      tuning.firstRoundConflicts = random.nextInt(3);
      tuning.roundConflicts = 1;
      tuning.advance = 1_000_000;
      tuning.smallestClique = 3;
      tuning.simplification = 1;
      tuning.ticksPerClause = 0;
      tuning.probing = 0;
      tuning.cliques = 0;
      tuning.subsumption = false;
      tuning.elimination = false;
    }

    void play() {
      solver.enableSimplification();
      for (int round = 0; round < 12 && !checker.isRefuted(); round++) {
        for (int i = round == 0 ? 10 + random.nextInt(60) : random.nextInt(14); i > 0; i--) {
          addConstraint();
        }
        switch (random.nextInt(30)) {
          case 0 -> solver.setDecisionHook(restarted -> DecisionHook.DEFER);
          case 1, 2, 3 -> checkConsequences(literals(1)[0]);
          case 4, 5, 6 -> engine.database.reduce();
          default -> {}
        }
        solveAndCheck(literals(random.nextInt(4)));
      }
    }

    private int[] literals(int count) {
      return random.ints(count, 1, VARIABLES + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
    }

    private void addConstraint() {
      int kind = random.nextInt(40);
      int[] some = literals(3 + random.nextInt(2));
      if (kind >= 5 * binaryShare) {
        addClause(some);
      } else if (kind % 5 == 0) {
        pairs(some).forEach(this::addClause);
      } else if (kind % 5 == 1) {
        pairs(some).forEach(this::mirror);
        solver.extendAtMostOne(
            solver.addAtMostOne(Arrays.copyOfRange(some, 1, some.length)), some[0]);
      } else if (kind % 5 == 2) {
        addClause(some);
        Arrays.stream(some).skip(1).forEach(input -> addClause(-some[0], -input));
      } else {
        addClause(some[0], some[1]);
      }
    }

    private static List<int[]> pairs(int[] members) {
      List<int[]> pairs = new ArrayList<>();
      for (int i = 0; i < members.length; i++) {
        for (int k = 0; k < i; k++) {
          pairs.add(new int[] {-members[i], -members[k]});
        }
      }
      return pairs;
    }

    private void addClause(int... clause) {
      mirror(clause);
      solver.addClause(clause);
    }

    private void mirror(int[] clause) {
      checker.assume(clause);
      models.andNot(modelsWith(Arrays.stream(clause).map(literal -> -literal).toArray()));
    }

    private BitSet modelsWith(int... literals) {
      BitSet rows = (BitSet) models.clone();
      for (int literal : literals) {
        if (literal > 0) {
          rows.and(COLUMNS[literal]);
        } else {
          rows.andNot(COLUMNS[-literal]);
        }
      }
      return rows;
    }

    private void checkConsequences(int literal) {
      Optional<int[]> implied = solver.consequences(literal);
      assertEquals(
          modelsWith(literal),
          implied.isEmpty()
              ? new BitSet()
              : modelsWith(
                  IntStream.concat(IntStream.of(literal), Arrays.stream(implied.get())).toArray()));
    }

    private void solveAndCheck(int[] assumptions) {
      Outcome outcome = solver.solve(assumptions);
      assertEquals(
          modelsWith(assumptions).isEmpty() ? Outcome.UNSATISFIABLE : Outcome.SATISFIABLE, outcome);
      if (outcome == Outcome.SATISFIABLE) {
        int[] model =
            IntStream.rangeClosed(1, VARIABLES).map(v -> solver.value(v) ? v : -v).toArray();
        assertFalse(modelsWith(model).isEmpty());
        assertTrue(Arrays.stream(assumptions).allMatch(solver::value));
      } else {
        assertTrue(modelsWith(solver.core()).isEmpty());
        assertEquals(solver.core().length == 0, checker.isRefuted());
      }
    }
  }
}
