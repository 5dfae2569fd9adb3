package shunt.bench.sweep.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.bench.sweep.slurm.MockCluster.lists;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import shunt.bench.BenchRun;
import shunt.bench.sweep.instances.AgentCounts;
import shunt.bench.sweep.instances.Source;
import shunt.bench.sweep.jobs.Job;
import shunt.bench.sweep.process.Said;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.rows.Fixture;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.Terms;
import shunt.bench.sweep.solvers.Configuration;
import shunt.bench.sweep.solvers.ConfigurationOptions;
import shunt.mapf.Objective;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;

@EnabledOnOs(OS.LINUX)
class SlurmSweepTest {
  private static final Said RUNNING =
      lists("7|RUNNING|None|x", "6|PENDING|PartitionTimeLimit|another");

  @TempDir Path folder;
  private final MockCluster cluster = new MockCluster();
  private final SlurmOptions options = new SlurmOptions();
  private final StringWriter err = new StringWriter();
  private final List<String> definition = new ArrayList<>();
  private Path results;
  private Path scenario;
  private Path solver;
  private List<Job> jobs;

  /** Makes eight jobs for a solver that takes the number of agents for the cost. */
  @BeforeEach
  void defineJobs() throws IOException {
    results = folder.resolve("runs.csv");
    solver = Files.writeString(folder.resolve("solver"), "#!/bin/sh\necho cost $1\n");
    assertTrue(solver.toFile().setExecutable(true));
    Files.writeString(folder.resolve("yard.map"), "2,8\n........\n........\n");
    scenario =
        Files.writeString(
            folder.resolve("yard.agents"),
            IntStream.range(0, 8)
                .mapToObj(x -> "0," + x + ",1," + x + ",\n")
                .collect(Collectors.joining("", "8\n", "")));
    definition.addAll(
        List.of("--solver", "peer=" + solver + " {count}", "--cost-pattern", "peer=cost (\\d+)"));
    Configuration peer =
        CommandLine.populateCommand(new ConfigurationOptions(), definition.toArray(String[]::new))
            .configurations(new ShuntProgram())
            .get(0);
    Terms terms = new Terms(ConflictRule.SWAP, AtGoal.STAY, Objective.SUM_OF_COSTS, 60);
    jobs =
        CommandLine.populateCommand(new AgentCounts(), "-k", "1,2,3,4,5,6,7,8")
            .climbs(Source.find(List.of(scenario)), note -> {})
            .stream()
            .map(climb -> new Job(climb.source(), climb.rungs(), peer, terms, 2))
            .toList();
  }

  @Test
  void theWaitOutlastsAControllerThatDoesNotAnswer() throws Exception {
    cluster.queue.add(RUNNING);
    cluster.queue.addAll(Collections.nCopies(10, MockCluster.TIMEOUT));
    cluster.queue.add(RUNNING);
    assertFalse(sweep(jobs));
    assertTrue(cluster.queue.isEmpty());
    assertEquals(1, err.toString().lines().filter(line -> line.contains("trying again")).count());
    assertEquals(List.of(8), cluster.arraySizes());
  }

  @Test
  void aControllerThatStaysSilentLeavesTheArrayToBeFoundAgain() throws Exception {
    cluster.queue.addAll(Collections.nCopies(1000, MockCluster.TIMEOUT));
    assertFails("the array is left as it is");
    cluster.queue.clear();
    cluster.queue.add(RUNNING);
    options.noWait = true;
    assertTrue(sweep(jobs));
    assertEquals(List.of(8), cluster.arraySizes());
  }

  @Test
  void eachPendingReasonIsToldOnce() throws Exception {
    for (String reason : List.of("Priority", "Priority", "PartitionTimeLimit", "Resources")) {
      cluster.queue.add(lists("7|PENDING|" + reason + "|x"));
    }
    assertFalse(sweep(jobs));
    assertEquals(
        List.of(
            "Tasks of array 7 are pending: Priority.", "Tasks of array 7 are pending: Resources."),
        err.toString().lines().filter(line -> line.contains("pending")).toList());
    assertEquals(List.of(), cluster.callsOf("scancel"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PartitionTimeLimit",
        "QOSMaxWallDurationPerJobLimit",
        "AssocMaxMemPerJob",
        "BadConstraints"
      })
  void anArrayThatCanNeverStartIsCancelled(String reason) {
    cluster.queue.addAll(Collections.nCopies(5, lists("7|PENDING|" + reason + "|x")));
    assertFails("array 7 can never start (" + reason + ")");
    assertEquals(List.of(List.of("scancel", "7")), cluster.callsOf("scancel"));
  }

  @Test
  void theJobsArePackedIntoAsManyTasksAsTheUserMaySubmit() throws Exception {
    cluster.maxSubmitJobs = 3;
    submitAndLeave();
    assertEquals(List.of(8, 6, 4, 3), cluster.arraySizes());
    for (int task = 0; task < 3; task++) {
      assertEquals(0, runTask(task).code());
    }
    assertFalse(sweep(jobs));
    assertEquals(8, ResultFile.read(results).stream().filter(Row::proven).count());
    assertEquals(4, cluster.arraySizes().size());
  }

  @Test
  void aFullQueueIsRefusedInSlurmsWords() {
    cluster.maxSubmitJobs = 0;
    assertFails("AssocMaxSubmitJobLimit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--clusters=far|5",
        "-Mfar|5",
        "-M far|5",
        "--clusters=far,tiny|2",
        "--clusters=all|2"
      })
  void theLimitAndTheQueueAreThoseOfTheChosenCluster(String option, int tasks) throws Exception {
    cluster.arrayLimits.putAll(Map.of("far", 5, "tiny", 2));
    cluster.submitted = lists("7;far");
    options.sbatchOptions.add(option);
    assertFalse(sweep(jobs));
    assertEquals(List.of(tasks), cluster.arraySizes());
    assertTrue(cluster.callsOf("squeue").get(0).contains("--clusters=far"));
  }

  @Test
  void aSecondSweepLeavesALiveArraysFilesAlone() throws Exception {
    submitAndLeave();
    Map<Path, String> before = files();
    cluster.queue.add(RUNNING);
    assertTrue(sweep(jobs.subList(5, 8)));
    assertEquals(before, files());
    assertEquals(List.of(8), cluster.arraySizes());
  }

  @Test
  void anArrayWhoseIdWasLostIsNotSubmittedTwice() throws Exception {
    cluster.submitted = MockCluster.TIMEOUT;
    assertFails("finds out whether the array was submitted");
    List<String> sbatch = cluster.callsOf("sbatch").get(0);
    cluster.queue.add(lists("7|RUNNING|None|" + sbatch.get(sbatch.size() - 1)));
    options.noWait = true;
    assertTrue(sweep(jobs));
    assertTrue(err.toString().contains("Array 7 has 1 tasks"), err.toString());
    assertEquals(List.of(8), cluster.arraySizes());
  }

  @Test
  void aTaskRefusesAProgramThatWasRebuiltWhileItWaited() throws Exception {
    submitAndLeave();
    Files.writeString(solver, "#!/bin/sh\necho cost $1 # rebuilt\n");
    BenchRun task = runTask(0);
    assertEquals(2, task.code());
    assertTrue(task.err().contains("'peer' was submitted as build b"), task.err());
    assertEquals(List.of(), SlurmFolder.beside(results).rowFiles(""));
  }

  @Test
  void anArrayOfTheFirstReleaseIsGathered() throws Exception {
    Path old = Files.createDirectory(SlurmSweep.logsOf(results));
    Files.writeString(old.resolve("array"), "7");
    List<Row> rows = ResultFile.read(Files.writeString(old.resolve("rows-0.csv"), Fixture.text()));
    cluster.queue.add(RUNNING);
    assertFalse(sweep(List.of()));
    assertEquals(rows, ResultFile.read(results));
  }

  private void submitAndLeave() throws Exception {
    options.noWait = true;
    cluster.queue.add(RUNNING);
    assertTrue(sweep(jobs));
  }

  private BenchRun runTask(int task) throws IOException {
    String tag = SlurmFolder.beside(results).array().orElseThrow().tag();
    return BenchRun.of(
        Stream.concat(
            Stream.of(
                "sweep",
                scenario,
                "-k",
                "1,2,3,4,5,6,7,8",
                "--time-limit=60",
                "--out",
                results,
                "--slurm",
                "--slurm-array=" + tag,
                "--slurm-task=" + task),
            definition.stream()));
  }

  private Map<Path, String> files() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> listing = Files.list(SlurmSweep.logsOf(results))) {
      for (Path file : listing.toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  private void assertFails(String message) {
    IOException failure = assertThrows(IOException.class, () -> sweep(jobs));
    assertTrue(String.valueOf(failure.getMessage()).contains(message), failure.getMessage());
  }

  private boolean sweep(List<Job> wanted) throws IOException, InterruptedException {
    Results known = new Results();
    known.addAll(ResultFile.readIfPresent(results));
    return new SlurmSweep(cluster, options, results, known, new PrintWriter(err, true))
        .run(wanted, new SlurmSweep.Request(List.of("shunt"), 512, OptionalInt.empty()), due -> {});
  }
}
