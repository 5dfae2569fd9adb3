package shunt.bench.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import shunt.bench.BenchRun;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Row;

@EnabledOnOs(OS.LINUX)
class SweepRowsTest extends SweepBench {
  @Test
  void aFileOfTheFirstFormatResumesAndLosesNothing() throws IOException {
    String stored =
        """
        instance,agents,configuration,status,cost,bound,seconds,peak_mb,conflicts,objective,time_limit,memory_limit_mb,sum_of_costs,makespan,family,step,vertices,obstacles,fingerprint,command,cost_pattern,statistics,note,version,format
        yard $(x)/lane,1,default,optimal,1,1,0.219,47,swap,soc,60,8192,1,1,yard $(x),0,7,1,hc4e157b68b33be86,,,seconds=0.180 components=1 variables=0 agentsEntered=0 clauses=0 satCalls=1 decisions=0 propagations=0 conflicts=0,,0.1.0,1
        """;
    Files.writeString(results, stored);
    List<Row> before = ResultFile.read(results);
    assertEquals("default, swap: 1 optimal\n", sweep("-k", 1).out());
    assertEquals(stored, Files.readString(results));

    assertEquals("default, swap: 2 optimal\n", sweep("-k", "1,2").out());
    List<Row> after = ResultFile.read(results);
    assertEquals(before, after.subList(0, after.size() - 1));
    assertEquals(new ShuntProgram().build(), after.get(1).build());
    assertEquals(stored, Files.readString(folder.resolve("runs.csv.old")));
  }

  @Test
  void twoBuildsShareANameOnlyOnRequest() throws IOException {
    Path program = write("peer", "#!/bin/sh\necho cost $1\n");
    assertTrue(program.toFile().setExecutable(true));
    List<String> peer =
        List.of("--solver", "peer=" + program + " {count}", "--cost-pattern", "peer=cost (\\d+)");
    sweep("-k", 1, peer);
    write("peer", "#!/bin/sh\necho cost $1 # faster\n");
    BenchRun refused = sweep("-k", 2, peer);
    assertEquals(2, refused.code());
    assertTrue(refused.err().contains("the rows of 'peer' are from build b"), refused.err());
    assertEquals(0, sweep("-k", 2, peer, "--mix-builds").code());
    assertEquals(2, ResultFile.read(results).stream().map(Row::build).distinct().count());
  }

  @Test
  void aRunDuringWhichTheProgramChangedLeavesNoRow() throws IOException {
    Path program = write("peer", "#!/bin/sh\n[ $1 = 1 ] || echo '#' >>$0\necho cost $1\n");
    assertTrue(program.toFile().setExecutable(true));
    BenchRun run =
        sweep(
            "--step=1",
            "--solver",
            "peer=" + program + " {count}",
            "--cost-pattern",
            "peer=cost (\\d+)");
    assertTrue(run.err().contains("was rebuilt during the sweep"), run.err());
    assertEquals(List.of("1 optimal"), outcomes());
  }

  /** The second agent has to pass the goal of the first, in a lane with no room to dodge. */
  @Test
  void rowsAreValidatedAndComparedByWhatAgentsDoAtTheirGoals() throws IOException {
    Files.writeString(instances.resolve("lane.map"), "1,4\n....\n");
    Files.writeString(instances.resolve("lane.agents"), "2\n0,1,0,2,\n0,0,0,3,\n");
    String plan = "Agent 0: (0,1)->(0,2)->\\nAgent 1: (0,0)->(0,1)->(0,2)->(0,3)->\\n";
    List<String> honest =
        solver(
            "honest",
            "[ $2 = stay ] || printf '" + plan + "' >$1; [ $2 = stay ] || echo cost 4",
            "{plan} {at-goal}");
    List<String> dear = solver("dear", "echo cost 9", "");
    assertEquals(0, sweep("--at-goal=stay", dear).code());
    BenchRun run = sweep("--at-goal=stay,vanish", honest);
    assertEquals(
        "honest, swap: 1 unknown\n  unknown: it wrote no plan\nhonest, swap, vanish: 1 optimal\n",
        run.out());
    assertEquals(0, run.code(), run.err());

    run = sweep("--at-goal=vanish", dear);
    assertTrue(
        run.err().contains("swap, vanish: dear says that the cost is at least 9, but honest has 4"),
        run.err());
    run = sweep(solver("careless", "printf '" + plan + "' >$1; echo cost 4", "{plan}"));
    assertEquals("careless, swap: 1 invalid\n", run.out());
    String report = BenchRun.of(Stream.of("report", results)).out();
    assertTrue(
        report.contains("## Instances: swap conflicts, agents vanish at their goals, sum"), report);
    assertTrue(report.contains("## Instances: swap conflicts, sum"), report);
  }

  @Test
  void warmWorkersGiveValidatedRowsThatSaySoAndEndWithTheSweep() throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    BenchRun run = sweep("--warm", "kept=--seed 2", "--conflicts=swap,follow");
    assertEquals(0, run.code(), run.err());
    List<Row> rows = ResultFile.read(results);
    assertEquals(
        List.of(4L, 5L), rows.stream().map(row -> row.answer().sumOfCosts().getAsLong()).toList());
    assertTrue(
        rows.stream().allMatch(row -> row.proven() && row.entrant().start() == Row.Start.WARM));
    assertFalse(rows.get(0).answer().trace().moments().isEmpty());
    assertTrue(before.containsAll(ProcessHandle.current().children().toList()));
    assertTrue(sweep("--config", "kept=--seed 2").err().contains("needs another name"));
  }

  @Test
  void shuntIsSweptOnLanesAndWithAgentsThatVanish() throws IOException {
    Files.delete(instances.resolve("lane.agents"));
    Files.writeString(
        instances.resolve("road.yaml"),
        """
    roadmap: {undirected: true, edges: [[a, b, 3], [b, c]]}
    agents: [{name: x, start: a, goal: c}, {name: y, start: b, goal: c}]
    """);
    BenchRun run = sweep("--warm", "kept", "--at-goal=stay,vanish");
    assertEquals(List.of("2 unsolvable", "2 optimal"), outcomes(), run.out() + run.err());
    assertEquals(5, ResultFile.read(results).get(1).answer().sumOfCosts().getAsLong());
    assertEquals(0, run.code(), run.err());
  }

  @Test
  void plansWithNoProofAreReportedByTheirDelay() throws IOException {
    String pattern = "=^(?<millis>\\d+) ms (?<cost>\\S+) (?<bound>\\S+)$";
    List<String> good =
        solver("good", "printf '10 ms inf 4\\n200 ms 12 5.5\\n900 ms 8 6\\n'", "").subList(0, 2);
    List<String> poor = solver("poor", "echo 500 ms 16 -1", "").subList(0, 2);
    BenchRun run =
        sweep(
            good,
            poor,
            "--progress-pattern",
            "good" + pattern,
            "--progress-pattern",
            "poor" + pattern);
    assertEquals("good, swap: 1 feasible\npoor, swap: 1 feasible\n", run.out(), run.err());
    assertTrue(Files.readString(results).contains(",4,0.01s::4 0.2s:12:5 0.9s:8:6,"));

    String tables = BenchRun.of(Stream.of("report", results)).out().replaceAll(" +", " ");
    assertTrue(tables.contains("lane with 3 agents | 4 | 12 |"), tables);
    assertTrue(tables.contains("geometric mean | 0.33 | 3.00 |"), tables);
    assertTrue(tables.contains("lane with 3 agents | 2 |"), tables);
    Path plots = folder.resolve("plots");
    BenchRun.of(Stream.of("report", results, "--plots", plots));
    for (String name : List.of("delay-time-lane-3", "delay-agents-yard___x_")) {
      assertTrue(
          Files.readString(plots.resolve("swap-60s-" + name + ".svg")).contains(">good, bound<"));
    }
  }
}
