package shunt.mapf.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.model.ConflictRule;

/** Damaged files give a result or a located error, never a crash or a hang. */
@Timeout(600)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("shunt.mutations", 250);
  private static final String SYMBOLS = "0123456789-+.,;:=@ \t\n\r\"'\\[]{}()<>&*!#|%?xw\0\377";
  private static final List<String> WORDS =
      List.of("2147483648", "-1", "99999999999999999999", "1e9", "null", "map", "---", "!!binary ");

  @TempDir Path folder;

  private interface Reading {
    void read(Path file) throws IOException;
  }

  @Test
  void instances() throws IOException {
    Path map = Files.writeString(folder.resolve("map"), Samples.MAP);
    Path agents = Files.writeString(folder.resolve("agents"), Samples.PAPER_AGENTS);
    for (String text : List.of(Samples.MAP, Samples.PAPER_MAP)) {
      mutate(text, file -> InstanceReader.read(List.of(file, agents)));
    }
    for (String text : List.of(Samples.SCENARIO, Samples.PAPER_AGENTS)) {
      mutate(text, file -> InstanceReader.read(List.of(map, file)));
    }
    for (String text : List.of(Samples.BGU, Samples.YAML_GRID, Samples.ROADMAP)) {
      mutate(text, file -> InstanceReader.read(List.of(file)));
    }
  }

  @Test
  void plans() throws IOException {
    for (String text : Samples.PLANS) {
      mutate(
          text, file -> PlanReader.read(file, Samples.TWO_AGENTS).violations(ConflictRule.FOLLOW));
    }
  }

  private void mutate(String clean, Reading reading) throws IOException {
    Random random = new Random(clean.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(clean, random);
      Path file = Files.writeString(folder.resolve("damaged"), text, ISO_8859_1);
      try {
        reading.read(file);
      } catch (InputException failure) {
        refused++;
        String context = failure.getMessage() + "\n" + text;
        assertEquals(1, failure.problem().lines().count(), context);
        assertTrue(failure.line() > 0 || isAboutWholeFile(failure), context);
        assertTrue(
            !failure.file().equals(file) || failure.line() <= text.lines().count() + 1, context);
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
      Files.delete(file);
    }
    assertTrue(refused > 0 && refused < ROUNDS, "refused " + refused + " of\n" + clean);
  }

  private static boolean isAboutWholeFile(InputException failure) {
    return failure.problem().matches(".*(is a second|as well|give it alone).*");
  }

  private static String damage(String clean, Random random) {
    StringBuilder text = new StringBuilder(clean);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      char symbol = SYMBOLS.charAt(random.nextInt(SYMBOLS.length()));
      switch (random.nextInt(6)) {
        case 0 -> text.setCharAt(at, symbol);
        case 1 -> text.insert(at, symbol);
        case 2 -> text.delete(at, end);
        case 3 -> text.insert(at, text.substring(at, end));
        case 4 -> text.replace(at, at + 1, WORDS.get(random.nextInt(WORDS.size())));
        default -> text.setLength(end);
      }
    }
    return text.toString();
  }
}
