package shunt.bench.sweep;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.bench.BenchRun;
import shunt.bench.sweep.instances.Source;
import shunt.bench.sweep.process.CommandWords;
import shunt.bench.sweep.process.Processes;
import shunt.bench.sweep.process.Programs;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Row;

@EnabledOnOs(OS.LINUX)
class SweepCommandTest extends SweepBench {
  @Test
  void shuntRunsUnderEachRuleAndItsPlansAreValidated() throws IOException {
    Path optima = write("optima.csv", "instance,agents,optimum\nlane,3,4\n");
    BenchRun run = sweep("--conflicts", "swap,follow", "--expected", optima);
    assertEquals(0, run.code(), run.err());
    assertEquals("default, swap: 1 optimal\ndefault, follow: 1 optimal\n", run.out());
    assertTrue(run.err().contains("The expected optima cover 1 of 2 runs."));
    List<Row> rows = ResultFile.read(results);
    assertEquals(
        List.of(4L, 5L), rows.stream().map(row -> row.answer().sumOfCosts().getAsLong()).toList());
    assertEquals("yard $(x)/lane", rows.get(0).subject().instance());
    assertEquals(1, rows.get(0).subject().obstacles());
    assertTrue(rows.get(0).answer().statistics().startsWith("seconds="));
  }

  @Test
  void aConfigurationsOwnTermsPrevail() throws IOException {
    String config = "own=--conflicts=follow --objective makespan --seed 3";
    assertEquals(
        "own, follow: 1 optimal\n", sweep("--conflicts", "swap,follow", "--config", config).out());
    assertEquals(2, ResultFile.read(results).get(0).answer().cost().getAsLong());
  }

  @Test
  void anotherSolverGetsMovingAiFilesAndNoShell() throws IOException {
    String script = "cat \"$1\" \"$2\" >seen; shift 2; printf '%s|' \"$@\" >>seen; echo cost 3";
    String arguments = "{map} {agents} -k={count} {time-limit} {conflicts} '$HOME; *' {file}";
    assertEquals(0, sweep("-k", 2, solver("peer", script, arguments)).code());
    assertEquals(
        """
        type octile
        height 2
        width 4
        map
        ....
        @...
        version 1
        0\tinstance.map\t4\t2\t1\t0\t2\t0\t0
        0\tinstance.map\t4\t2\t0\t0\t1\t0\t0
        -k=2|60|swap|$HOME; *|"""
            + instances.resolve("lane.agents")
            + "|",
        Files.readString(folder.resolve("seen")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (0,1)->(0,2)->        | echo cost 1 | optimal  | 0
          (0,1)->(0,2)->        | true        | feasible | 0
          (0,1)->(0,2)->        | echo cost 2 | invalid  | 1
          (0,1)->(1,2)->(0,2)-> | echo cost 2 | invalid  | 1
          (0,1)->(0,2)->        | rm $1; echo cost 1 | invalid | 1
          (0,1)->               | true        | unknown  | 0
          (0,1)->               | exit 3      | crashed  | 0
          """)
  void anotherSolversClaimIsJudgedByItsPlan(String path, String ending, String status, int code)
      throws IOException {
    String script = "echo 'Agent 0: " + path + "' >$1; " + ending;
    BenchRun run = sweep("-k", 1, solver("peer", script, "{plan}"));
    assertEquals(List.of("1 " + status), outcomes());
    assertEquals(code, run.code(), run.err());
  }

  @Test
  void aLadderEndsAtAFailureOrWithTheAgents() throws IOException {
    Path steps = write("steps.csv", "map,step,remark\nlane,1,x\n");
    sweep("--ladder", steps, solver("weak", "[ $1 != 2 ] || exit 0; echo cost $1", "{count}"));
    sweep("--step", 2, solver("strong", "echo cost $1", "{count}"));
    assertEquals(List.of("1 optimal", "2 unknown", "2 optimal"), outcomes());
    assertEquals("lane", ResultFile.read(results).get(0).subject().family());
  }

  @Test
  void aProofAfterTheLimitIsNotCountedAndASolverThatHangsIsKilled() throws IOException {
    List<String> late = solver("late", "sleep 0.2; echo cost 4", "{time-limit}");
    List<String> hanging = solver("hanging", "sleep 100", "");
    BenchRun.of(flatten("sweep", instances, "--out", results, "--time-limit", 0.1, late, hanging));
    assertEquals(List.of("3 late", "3 timeout"), outcomes());
    assertFalse(ResultFile.read(results).get(0).proven());
  }

  @Test
  void solversThatDisagreeFailTheSweep() throws IOException {
    BenchRun run = sweep("-j", 2, solver("a", "echo cost 4", ""), solver("b", "echo cost 5", ""));
    assertEquals(1, run.code());
    assertTrue(run.err().contains("b says that the cost is at least 5, but a has 4"), run.err());
  }

  @Test
  void shardsShareOutTheRunsAndNoneIsRepeated() throws IOException {
    List<String> peer = solver("peer", "echo $1 >>started; echo cost $1", "{count}");
    sweep("-k", "1,2,3", "--shard", "2/2", peer);
    sweep("-k", "1,2,3", "--shard", "1/2", peer);
    assertEquals("peer, swap: 3 optimal\n", sweep("-k", "1,2,3", peer).out());
    assertEquals(List.of("2", "1", "3"), Files.readAllLines(folder.resolve("started")));
  }

  @Test
  void aNameKeepsItsMeaningInAFile() throws IOException {
    sweep(solver("peer", "echo cost 4", "--fast"));
    BenchRun run = sweep(solver("peer", "echo cost 4", "--slow"));
    assertEquals(2, run.code());
    assertTrue(run.err().contains("needs another name"), run.err());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aKilledSweepLosesNoRowAndResumes(boolean forcibly) throws Exception {
    String script =
        "echo $1 >>started; [ $1 != 2 ] || [ -f pid ] || { echo $$ >p; mv p pid; exec sleep 200; }";
    List<String> peer = solver("peer", script + "; echo cost $1", "{count}");
    List<String> arguments =
        flatten("bench", "sweep", instances, "--out", results, "--time-limit=60", "--step=1", peer)
            .toList();
    List<String> flags = List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + folder);
    Process process =
        new ProcessBuilder(new ShuntProgram().command(flags, arguments))
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    while (!Files.exists(folder.resolve("pid"))) {
      assertFalse(process.waitFor(20, MILLISECONDS));
    }
    long solver = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    if (forcibly) {
      process.destroyForcibly();
    } else {
      process.destroy();
    }
    process.waitFor();
    if (forcibly && !Programs.exists("setpriv")) {
      ProcessHandle.of(solver).ifPresent(ProcessHandle::destroy);
    }
    Processes.awaitDeath(solver);
    assertEquals(List.of("1 optimal"), outcomes());

    assertEquals(0, sweep("--step=1", peer).code());
    assertEquals(List.of("1 optimal", "2 optimal", "3 optimal"), outcomes());
    assertEquals(List.of("1", "2", "2", "3"), Files.readAllLines(folder.resolve("started")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --config 'a=--algorithm best'   | --config a: Invalid value for option '--algorithm'
          --config 'a=--phase1 lsu'       | --config a:
          --config 'a=--time-limit 5'     | --time-limit is for the sweep to set
          --config 'a=--conflicts'        | --conflicts needs exactly one value
          --config a --config a           | has the name 'a' twice
          --solver a=true                 | needs --cost-pattern a=REGEX
          --cost-pattern a=(.)            | names no --solver
          --solver a=true --cost-pattern a=x         | needs a group for the cost
          --solver a=true --cost-pattern a=(         | cost pattern is malformed
          --solver 'a=true {mpa}' --cost-pattern a=(.) | not 'mpa'
          --solver a=./absent --cost-pattern a=(.)   | there is no program './absent'
          --shard 0/2                     | --shard expects I/N
          --step 2 -k 2                   | --agents cannot go with
          --step 0                        | must be 1 or more
          -k 4                            | every instance was left out
          --jobs 0                        | --jobs must be 1 or more
          --no-wait                       | need --slurm
          --slurm --sbatch=--array=1-2    | is for the sweep to set
          --expected absent.csv           | absent.csv: cannot read
          absent.scen                     | absent.scen: cannot read
          """)
  void mistakesAreRefusedBeforeAnyRun(String arguments, String message) {
    BenchRun run = sweep(CommandWords.split(arguments));
    assertEquals(2, run.code(), run.err());
    assertTrue(run.err().contains(message), run.err());
    assertFalse(Files.exists(results));
  }

  @Test
  void anotherFileIsNotTakenForResults() throws IOException {
    Files.writeString(results, "my thesis");
    assertEquals(2, sweep().code());
    assertEquals("my thesis", Files.readString(results));
  }

  @Test
  void filesArePairedHoweverTheyAreGiven() throws IOException {
    Path map = instances.resolve("lane.map");
    Path agents = instances.resolve("lane.agents");
    List<Source> pair = List.of(new Source(List.of(map, agents)));
    assertEquals(pair, Source.find(List.of(agents)));
    assertEquals(pair, Source.find(List.of(agents, map, instances)));
    Path apart = Files.copy(agents, folder.resolve("apart.agents"));
    assertEquals(List.of(new Source(List.of(map, apart))), Source.find(List.of(apart, map)));
  }
}
