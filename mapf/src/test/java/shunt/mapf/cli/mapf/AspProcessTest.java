package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.cli.ProgramRun.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.Cancellation;
import shunt.mapf.MapfSolver;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.Status;
import shunt.mapf.Strategy;
import shunt.mapf.cli.Main;
import shunt.mapf.cli.ProgramRun;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Problem;

/**
 * How the ASP strategy treats a clingo that hangs, fails or is missing; scripts stand in for it.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class AspProcessTest {
  private static final Path DEPOT = example("depot.scen");

  @TempDir Path folder;

  private Path script(String body) throws IOException {
    Path script = Files.writeString(folder.resolve("clingo"), "#!/bin/sh\n" + body + "\n");
    return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }

  /** A wrapper that never reads or answers, and notes its own process and its child's. */
  private Path hangingScript() throws IOException {
    return script("cd \"$(dirname \"$0\")\"; sleep 600 & echo $$ $! > new; mv new pids; wait");
  }

  private List<String> awaitProcesses() throws IOException, InterruptedException {
    while (!Files.exists(folder.resolve("pids"))) {
      Thread.sleep(5);
    }
    return List.of(Files.readString(folder.resolve("pids")).strip().split(" ", -1));
  }

  /** An orphan may stay a zombie, which has no command. */
  private static void awaitEnd(List<String> pids) throws InterruptedException {
    for (String pid : pids) {
      while (ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent()) {
        Thread.sleep(5);
      }
    }
  }

  @Test
  void aCancelledRunEndsClingoAndItsChildren() throws Exception {
    Instance instance = InstanceReader.read(List.of(DEPOT));
    SolveOptions options =
        SolveOptions.builder().strategy(Strategy.ASP).clingo(hangingScript()).build();
    Cancellation stop = new Cancellation();
    CompletableFuture<Void> planned = new CompletableFuture<>();
    CompletableFuture<Result> result =
        CompletableFuture.supplyAsync(
            () ->
                new MapfSolver(options)
                    .solve(instance, p -> p.cost().ifPresent(c -> planned.complete(null)), stop));
    List<String> pids = awaitProcesses();
    planned.get();
    stop.cancel();
    assertEquals(Status.FEASIBLE, result.get().status());
    awaitEnd(pids);
  }

  @Test
  void sigtermEndsClingoAndStillGetsAResult() throws IOException, InterruptedException {
    Process solve =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                DEPOT.toString(),
                "--strategy=asp",
                "--clingo=" + hangingScript())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("out").toFile())
            .start();
    try {
      List<String> pids = awaitProcesses();
      solve.toHandle().destroy();
      assertTrue(solve.waitFor(1, TimeUnit.MINUTES));
      String out = Files.readString(folder.resolve("out"));
      assertTrue(out.matches("(?s)status +(feasible|unknown)\nreason +interrupted\n.*"), out);
      awaitEnd(pids);
    } finally {
      solve.destroy();
    }
  }

  @Test
  void aFailureIsReportedAndNeverTakenForAnAnswer() throws IOException {
    Path clingo = script("echo 'out of memory' >&2; exit 33");
    assertEquals(
        ProgramRun.refusal(clingo + ": it ended with exit code 33 and no answer: out of memory"),
        ProgramRun.of("solve", DEPOT, "--strategy", "asp", "--clingo", clingo));
  }

  @Test
  void progressDoesNotHideTheError() throws IOException {
    String error = "*** ERROR: (clingo): std::bad_alloc";
    Path clingo =
        script(
            "echo 'Progression : [ 1;9] (Error: 8)'; echo UNKNOWN; echo '*** Info : a note'; echo '"
                + error
                + "' >&2; exit 33");
    assertEquals(
        ProgramRun.refusal(clingo + ": it ended with exit code 33 and no answer: " + error),
        ProgramRun.of("solve", DEPOT, "--strategy", "asp", "--clingo", clingo));
  }

  @Test
  void withoutTheImproverOnlyClingoCanFindAPlan() throws Exception {
    Instance instance = InstanceReader.read(List.of(DEPOT));
    long distances = Problem.whole(instance, ConflictRule.SWAP).shortestSum();
    Path clingo = script("sleep 0.5; echo 'Progression : [1;inf]'; exec sleep 600");
    SolveOptions options =
        SolveOptions.builder().strategy(Strategy.ASP).clingo(clingo).improver(false).build();
    Result result = untilTheBoundPasses(distances, instance, options);
    assertEquals(Status.UNKNOWN, result.status());
  }

  private static Result untilTheBoundPasses(long bound, Instance instance, SolveOptions options) {
    Cancellation stop = new Cancellation();
    return new MapfSolver(options)
        .solve(
            instance,
            progress -> {
              if (progress.lowerBound() > bound) {
                stop.cancel();
              }
            },
            stop);
  }

  /**
   * At the first horizon, a plan that ends later may have a delay of only 1: no bound goes beyond.
   */
  @Test
  void aBoundCountsWhileClingoIsStillRunning() throws Exception {
    Instance instance = InstanceReader.read(List.of(DEPOT));
    long distances = Problem.whole(instance, ConflictRule.SWAP).shortestSum();
    Path clingo = script("echo 'Progression : [    2;inf]'; exec sleep 600");
    SolveOptions options = SolveOptions.builder().strategy(Strategy.ASP).clingo(clingo).build();
    Result result = untilTheBoundPasses(distances, instance, options);
    assertEquals(distances + 1, result.lowerBound().orElseThrow());
  }

  @Test
  void aMissingClingoComesWithAdvice() {
    ProgramRun run =
        ProgramRun.of("solve", DEPOT, "--strategy", "asp", "--clingo", folder.resolve("none"));
    assertEquals(2, run.code());
    assertTrue(run.err().contains("no such program; install it with 'apt install gringo'"));
  }
}
