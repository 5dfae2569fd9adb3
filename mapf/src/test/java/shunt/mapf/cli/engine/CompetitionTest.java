package shunt.mapf.cli.engine;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.mapf.cli.Main;
import shunt.mapf.cli.ProgramRun;

class CompetitionTest {
  private static final String CNF = "c one model\np cnf 4 3\n1 2 0\n-1 0\n-2 -3 0\n";
  private static final String WCNF = "p wcnf 3 4 9\n9 1 2 0\n3 -1 0\n4 -2 0\n2 -1 3 0\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("formula"), text);
  }

  /** Returns the exit code and the lines that are no comments or interim costs. */
  private static String answer(ProgramRun run) {
    return run.code()
        + run.out()
            .lines()
            .filter(line -> line.matches("[sv].*"))
            .collect(Collectors.joining(";", ";", ""));
  }

  /** Hard clauses keep the pigeons apart, and each pigeon has a clause that asks for a hole. */
  private static String pigeons(int holes, String hard, String soft) {
    StringBuilder text = new StringBuilder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      text.append(soft);
      IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes)
          .forEach(v -> text.append(v).append(' '));
      text.append("0\n");
      for (int v = pigeon * holes + 1; v <= (pigeon + 1) * holes; v++) {
        for (int other = v - holes; other > 0; other -= holes) {
          text.append(hard).append(-v).append(' ').append(-other).append(" 0\n");
        }
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void readsPackedFilesAndRefusesCutOnes(String packer) throws Exception {
    Path file = folder.resolve("packed");
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(packer, Files.newOutputStream(file))) {
      out.write(CNF.getBytes(UTF_8));
    }
    assertEquals("10;s SATISFIABLE;v -1 2 -3 -4 0", answer(ProgramRun.of("sat", file)));
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 12));
    ProgramRun cut = ProgramRun.of("sat", file);
    assertEquals("2;", answer(cut));
    assertTrue(cut.err().startsWith("shunt: " + file + ": "), cut.err());
  }

  @Test
  void readsUtf16() throws IOException {
    Path file = Files.writeString(folder.resolve("wide"), CNF, UTF_16);
    assertEquals("10;s SATISFIABLE", answer(ProgramRun.of("sat", file, "--no-model")));
  }

  @Test
  void writesAProofOnlyOfARefutation() throws IOException {
    Path proof = Files.writeString(folder.resolve("proof"), "old");
    assertEquals(10, ProgramRun.of("sat", file(CNF), "--proof", proof).code());
    assertEquals("old", Files.readString(proof));
    Path formula = file("p cnf 2 3\n-1 0\n1 2 0\n-2 0\n");
    assertEquals("20;s UNSATISFIABLE", answer(ProgramRun.of("sat", formula, "--proof", proof)));
    assertEquals("2 0\n0\n", Files.readString(proof));
    assertEquals(
        ProgramRun.refusal("--proof would overwrite the formula " + formula),
        ProgramRun.of("sat", formula, "--proof", formula));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oll", "lsu"})
  void printsTheOptimum(String algorithm) throws IOException {
    ProgramRun run = ProgramRun.of("maxsat", file(WCNF), "--algorithm", algorithm);
    assertEquals("30;s OPTIMUM FOUND;v 101", answer(run));
    assertTrue(run.out().contains("o 3\nc "), run.out());
  }

  @Test
  void solvesAnEmptyFileWithAWarning() throws IOException {
    Path file = file("");
    ProgramRun run = ProgramRun.of("maxsat", file);
    assertEquals("30;s OPTIMUM FOUND;v ", answer(run));
    assertEquals("shunt: warning: " + file + ": it has no header and no clause\n", run.err());
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    Path file = file(WCNF);
    assertEquals(
        ProgramRun.refusal(file + ": msu3 takes no weight above 1; use --algorithm oll or lsu"),
        ProgramRun.of("maxsat", file, "--algorithm", "msu3"));
    assertEquals(
        ProgramRun.refusal(file + ":1: this is a weighted formula, for a MaxSAT solver"),
        ProgramRun.of("sat", file));
    assertEquals(ProgramRun.refusal(folder + ": it is a folder"), ProgramRun.of("sat", folder));
    assertEquals(
        ProgramRun.refusal("--time-limit must be 0 or more seconds, not -1.0"),
        ProgramRun.of("sat", file, "--time-limit", "-1"));
    assertEquals("20;s UNSATISFIABLE", answer(ProgramRun.of("maxsat", file("h 1 0\nh -1 0\n"))));
  }

  @Test
  @Timeout(60)
  void stopsAtTheTimeLimit() throws IOException {
    ProgramRun run =
        ProgramRun.of("sat", file("p cnf 420 1\n" + pigeons(20, "", "")), "--time-limit", "0.1");
    assertEquals("0;s UNKNOWN", answer(run));
  }

  @Test
  @Timeout(60)
  @DisabledOnOs(OS.WINDOWS)
  void readsStandardInputAndAnswersSigtermWithTheBestModel() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process process =
        new ProcessBuilder(
                java.toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "maxsat")
            .redirectInput(file(pigeons(20, "h ", "1 ")).toFile())
            .start();
    try (BufferedReader out = process.inputReader()) {
      assertTrue(out.readLine().startsWith("o "));
      process.toHandle().destroy();
      List<String> lines = out.lines().toList();
      assertEquals(10, process.waitFor());
      assertEquals("s SATISFIABLE", lines.get(lines.size() - 2));
      assertTrue(lines.get(lines.size() - 1).matches("v [01]{420}"));
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat", "maxsat"})
  void answersOrRefusesMutatedFiles(String command) throws IOException {
    Random random = new Random(7);
    List<String> pieces =
        List.of(
            "", "0", "-", " ", "\n", "c", "p", "h", "%", "\0", "é", "99999999999", "9".repeat(30));
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      StringBuilder text = new StringBuilder(command.equals("sat") ? CNF : WCNF);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      Path file = file(text.toString());
      ProgramRun run = ProgramRun.of(command, file, "--no-model");
      assertTrue(List.of(2, 10, 20, 30).contains(run.code()), text + run.err());
      if (run.code() == 2) {
        refused++;
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().startsWith("shunt: " + file + ":"), run.err());
        assertFalse(run.err().contains("Exception"), run.err());
      }
    }
    assertTrue(refused > 20 && refused < 140, refused + " refused");
  }

  @ParameterizedTest
  @CsvSource({
    "sat, bf0432-007.cnf, s UNSATISFIABLE",
    "sat, term1_gr_rcs_w4.shuffled.cnf, s SATISFIABLE",
    "sat, add128.cnf, s UNSATISFIABLE",
    "maxsat, 54.wcsp.log.wcnf, o 37",
    "maxsat, c-fat200-2.clq.cnf, o 26",
    "maxsat, t3g3-5555.spn.wcnf, o 1100610"
  })
  void agreesWithPublishedAnswers(String command, String name, String line) {
    Path file = Path.of(System.getProperty("shunt.root"), "..", "shared", "data", command, name);
    assumeTrue(Files.exists(file), "the shared data is absent");
    String out = ProgramRun.of(command, file, "--no-model").out();
    assertTrue(out.contains(command.equals("sat") ? line : line + "\nc "), out);
    assertTrue(command.equals("sat") || out.contains("s OPTIMUM FOUND"), out);
  }
}
