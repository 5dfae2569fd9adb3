package shunt.mapf.certificate.cores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shunt.mapf.oracle.Draws;

class ProofCheckerTest {
  private static final int VARIABLES = 7;

  @Test
  void takesALemmaOnlyIfPropagationShowsIt() {
    List<int[]> clauses = new ArrayList<>();
    for (int signs = 0; signs < 8; signs++) {
      clauses.add(new int[] {signs % 2 == 0 ? 1 : -1, signs % 4 < 2 ? 2 : -2, signs < 4 ? 3 : -3});
    }
    ProofChecker checker = new ProofChecker(3, clauses);
    assertFalse(checker.derive(new int[0]));
    assertFalse(checker.derive(new int[] {1}));
    assertTrue(checker.derive(new int[] {1, 2}));
    assertTrue(checker.derive(new int[] {1}));
    assertFalse(checker.isRefuted());
    assertTrue(checker.derive(new int[] {2}));
    assertTrue(checker.isRefuted());
  }

  /** Random lemmas, with repeated literals, are offered and forgotten; none may lose a model. */
  @Property(tries = 300, seed = "1")
  void neverTakesALemmaThatAModelViolates(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> clauses =
        Stream.generate(() -> clause(random, 3)).limit(12 + random.nextInt(20)).toList();
    int[] models =
        IntStream.range(0, 1 << VARIABLES)
            .filter(model -> clauses.stream().allMatch(clause -> satisfies(model, clause)))
            .toArray();
    ProofChecker checker = new ProofChecker(VARIABLES, clauses);
    for (int i = 0; i < 200; i++) {
      int[] lemma = clause(random, random.nextInt(5));
      if (checker.derive(lemma)) {
        assertTrue(Arrays.stream(models).allMatch(model -> satisfies(model, lemma)));
        if (random.nextInt(3) == 0) {
          checker.forget(lemma);
        }
      }
    }
    if (Draws.atLeast(20, "refuted", checker.isRefuted())) {
      assertEquals(0, models.length);
    }
  }

  private static int[] clause(Random random, int size) {
    return random.ints(size, 1, VARIABLES + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static boolean satisfies(int model, int[] clause) {
    return Arrays.stream(clause).anyMatch(l -> ((model >> (Math.abs(l) - 1) & 1) == 1) == (l > 0));
  }
}
