package shunt.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.certificate.Deadlines;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Roadmap;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.problem.Problem;
import shunt.maxsat.Algorithm;

/** Certificates through the library's exported classes. */
class CertificateTest {
  private static final Instance PASSING =
      Instance.on(Grid.of(".....", "@@.@@")).agent(0, 0, 4, 0).agent(4, 0, 0, 0).build();

  @TempDir Path folder;

  @Test
  void optimaOfCrowdedSquaresSurviveAFileAndAreAccepted() throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      Instance instance = CrowdedInstances.onSquare(8, 18 - 3 * (seed % 2), seed);
      SolveOptions options =
          SolveOptions.builder()
              .conflicts(seed % 2 == 0 ? ConflictRule.SWAP : ConflictRule.FOLLOW)
              .atGoal(seed < 2 ? AtGoal.STAY : AtGoal.VANISH)
              .build();
      Result result = new MapfSolver(options).solve(instance);
      Certificate read = throughFile(Certificate.of(result), instance);
      assertEquals(result.plan().orElseThrow(), read.plan());
      assertEquals(result.lowerBound().orElseThrow(), read.lowerBound());
      assertEquals(options.conflicts(), read.conflicts());
      assertEquals(options.atGoal(), read.atGoal());
      assertEquals(
          "ACCEPTED, optimal",
          CertificateChecker.of(read).withThreads(1 + seed).check().toString());
    }
  }

  @Test
  void componentsAndLanesKeepTheInstancesNumbers() throws IOException {
    Roadmap.Builder roads = Roadmap.builder();
    for (String yard : List.of("a \"", "b")) {
      roads.edge(yard + "west", yard + "hub", 2).edge(yard + "hub", yard + "east", 3);
      roads.edge(yard + "hub", yard + "bay");
    }
    Instance instance =
        Instance.on(roads.build())
            .agent("bwest", "beast")
            .agent("a \"east", "a \"west")
            .agent("beast", "bwest")
            .agent("a \"west", "a \"east")
            .build();
    Result result = new MapfSolver(SolveOptions.defaults()).solve(instance);
    assertTrue(
        CertificateChecker.of(throughFile(Certificate.of(result), instance)).check().isOptimal());
    Deadlines oracle = new Deadlines(instance, ConflictRule.SWAP, AtGoal.STAY);
    assertFalse(result.cores().isEmpty());
    assertTrue(result.cores().stream().allMatch(oracle::holds));
  }

  @Test
  void aRunThatEndsWithAGapIsAcceptedButNotOptimal() {
    Instance instance = CrowdedInstances.onSquare(10, 55, 1);
    long distances = Problem.whole(instance, ConflictRule.SWAP).shortestSum();
    Cancellation cancellation = new Cancellation();
    Result result =
        new MapfSolver(SolveOptions.defaults())
            .solve(
                instance,
                now -> {
                  if (now.cost().isPresent() && now.lowerBound() > distances + 5) {
                    cancellation.cancel();
                  }
                },
                cancellation);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals("ACCEPTED", CertificateChecker.of(Certificate.of(result)).check().toString());
  }

  @Test
  void theManualsExampleIsAccepted() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("shunt.root"), "docs", "certificates.md"));
    int start = page.indexOf("{\"format\"");
    Path file =
        Files.writeString(
            folder.resolve("example.json"), page.substring(start, page.indexOf("```", start)));
    assertTrue(CertificateChecker.of(Certificate.read(file, PASSING)).check().isOptimal());
  }

  @Test
  void whatCannotBeCertifiedSaysSo() {
    assertObstacle(
        "only the sum of costs", PASSING, SolveOptions.builder().objective(Objective.MAKESPAN));
    assertObstacle(
        "stepwise strategy", PASSING, SolveOptions.builder().strategy(Strategy.STEPWISE));
    assertObstacle("named algorithm", PASSING, SolveOptions.builder().algorithm(Algorithm.OLL));
    assertObstacle("needs a plan", PASSING, SolveOptions.builder().timeLimit(Duration.ZERO));
    Instance stuck = Instance.on(Grid.of("..")).agent(0, 1).agent(1, 0).build();
    assertObstacle("no plan exists", stuck, SolveOptions.builder());
  }

  @Test
  void aStoppedCheckGivesNoVerdict() {
    CertificateChecker checker =
        CertificateChecker.of(
            Certificate.of(new MapfSolver(SolveOptions.defaults()).solve(PASSING)));
    assertEquals(
        "UNKNOWN: the time limit was reached",
        checker.withTimeLimit(Duration.ZERO).check().toString());
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    assertEquals("UNKNOWN: interrupted", checker.withCancellation(cancellation).check().toString());
    assertTrue(checker.withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE)).check().isValid());
  }

  private static void assertObstacle(
      String words, Instance instance, SolveOptions.Builder options) {
    Result result = new MapfSolver(options.build()).solve(instance);
    String said =
        assertThrows(IllegalArgumentException.class, () -> Certificate.of(result)).getMessage();
    assertTrue(said.contains(words), said);
    assertEquals(Optional.of(said), Certificate.obstacle(result));
  }

  private Certificate throughFile(Certificate certificate, Instance instance) throws IOException {
    certificate.write(folder.resolve("proof.json"));
    return Certificate.read(folder.resolve("proof.json"), instance);
  }
}
