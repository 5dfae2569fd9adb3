package shunt.mapf.cli.mapf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static shunt.mapf.cli.ProgramRun.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shunt.mapf.cli.ProgramRun;
import shunt.mapf.prove.paper.asp.Clingo;
import shunt.maxsat.Algorithm;
import shunt.maxsat.MaxSatSolver;
import shunt.maxsat.MaxSatStatus;
import shunt.sat.SatSolver;

class ExportCommandTest {
  /** Two agents must pass in a corridor with one bay: 11 under swap, 14 under follow; 8 alone. */
  private static final String BAY =
      """
      map: {dimensions: [5, 2], obstacles: [[0, 1], [1, 1], [3, 1], [4, 1]]}
      agents:
        - {name: "a\\n1 0", start: [0, 0], goal: [4, 0]}
        - {name: b, start: [4, 0], goal: [0, 0]}
      """;

  @TempDir Path folder;

  private Path bay;

  @BeforeEach
  void writeInstance() throws IOException {
    bay = Files.writeString(folder.resolve("bay.yaml"), BAY);
  }

  private static ProgramRun export(Path instance, String options) {
    return ProgramRun.of(
        Stream.concat(Stream.of("export", instance), Arrays.stream(options.split(" "))).toArray());
  }

  /** Returns what a solver prints for an export, and last its exit code. */
  private String solveWith(String program, String options)
      throws IOException, InterruptedException {
    Optional<Path> solver = Clingo.onPath(program);
    assumeTrue(solver.isPresent(), program + " is not installed");
    Path file = folder.resolve("formula");
    assertEquals(new ProgramRun(0, "", ""), export(bay, options + " --out " + file));
    Process process =
        new ProcessBuilder(solver.get().toString(), file.toString())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8) + process.waitFor();
  }

  @ParameterizedTest
  @CsvSource({
    "cadical, 11, --format cnf",
    "cadical, 14, --format cnf --conflicts follow",
    "cadical, 11, --format cnf --conflict-encoding pairwise --bound-encoding network",
    "cadical, 11, --format cnf --redundant none --amo ladder",
    "clingo, 11, --format asp",
    "clingo, 14, --format asp --conflicts follow --conflict-encoding traversal"
  })
  void anotherSolverConfirmsTheOptimum(String program, int optimum, String options)
      throws IOException, InterruptedException {
    assertTrue(solveWith(program, options + " --max-cost " + optimum).matches("(?s).*[13]0"));
    assertTrue(solveWith(program, options + " --max-cost " + (optimum - 1)).endsWith("20"));
    assertTrue(solveWith(program, options + " --max-cost 7").endsWith("20"));
    assertTrue(solveWith(program, options + " --horizon 3 --max-cost 99").endsWith("20"));
  }

  @Test
  void theWcnfsOptimumPlusItsOffsetIsTheSumOfCostsAndItsCommentsTellThePlan() {
    List<String> lines = export(bay, "--format wcnf").out().lines().toList();
    List<String> body = lines.stream().dropWhile(line -> line.startsWith("c ")).toList();
    String[] header = body.get(0).split(" ", -1);
    assertEquals(Integer.parseInt(header[3]), body.size() - 1);
    SatSolver sat = new SatSolver();
    while (sat.variableCount() < Integer.parseInt(header[2])) {
      sat.newVariable();
    }
    MaxSatSolver optimizer = new MaxSatSolver(sat, Algorithm.OLL);
    for (String line : body.subList(1, body.size())) {
      int[] numbers = Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray();
      if (numbers[0] == Integer.parseInt(header[4])) {
        sat.addClause(Arrays.copyOfRange(numbers, 1, numbers.length - 1));
      } else {
        optimizer.addSoft(numbers[1], numbers[0]);
      }
    }
    assertEquals(MaxSatStatus.OPTIMUM, optimizer.solve());
    assertEquals(3, optimizer.lowerBound());
    assertTrue(
        lines.containsAll(List.of("c offset 8", "c horizon 6", "c family H6 from clause 3")));
    List<String> inTheBay = new ArrayList<>();
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      if (line.matches("c at .* \\[2,1]") && optimizer.value(Integer.parseInt(words[2]))) {
        inTheBay.add(words[4]);
      }
    }
    assertEquals(List.of("3"), inTheBay);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--format cnf | --format cnf needs --max-cost, --horizon or both",
        "--format wcnf --amo native | a DIMACS file cannot hold --amo native",
        "--format wcnf --horizon -1 | --horizon must be 0 or more",
        "--format wcnf --bound-encoding network | --bound-encoding needs --max-cost",
        "--format asp --amo ladder | --amo, --redundant and --bound-encoding apply only to cnf and wcnf",
        "--format cnf --horizon 2000000000 | a horizon of 2000000000 needs too many variables; give a lower --horizon"
      })
  void refusesWhatItCannotHonour(String options, String message) {
    assertEquals(ProgramRun.refusal(message), export(bay, options));
  }

  @Test
  void refusesTraversalsOnARoadmapAndItsOwnInputAsOutput() throws IOException {
    assertEquals(
        ProgramRun.refusal(
            "the traversal encoding needs a grid: a roadmap's edges have no directions"),
        export(example("junction.yaml"), "--format asp --conflict-encoding traversal"));
    assertEquals(2, export(bay, "--format wcnf --out " + bay).code());
    assertEquals(BAY, Files.readString(bay));
  }

  @Test
  void anUnsolvableInstanceTellsNoHorizon() throws IOException {
    Files.writeString(bay, BAY.replace("[1, 1],", "[1, 1], [2, 1],"));
    assertEquals(4, export(bay, "--format wcnf").code());
    Files.writeString(bay, BAY.replace("[1, 1],", "[1, 1], [2, 0],"));
    assertTrue(export(bay, "--format cnf --max-cost 99").out().endsWith("p cnf 1 2\n1 0\n-1 0\n"));
  }
}
