package shunt.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.bench.BenchRun;
import shunt.bench.sweep.rows.Fixture;

/** Every run here has a limit of 10 s and a shortest sum of 100. */
class RatiosTest {
  @TempDir Path folder;

  private final List<String> rows = new ArrayList<>();

  @BeforeEach
  void addHeader() throws IOException {
    rows.add(Fixture.text(2).lines().findFirst().orElseThrow());
  }

  @Test
  void timesAreComparedWhereBothRanAndEitherProves() throws IOException {
    proofs("old", 8, 1, 20, 20, 3, 2);
    proofs("default", 1, 2, 5, 20, 3);
    String report = report("old");
    assertLine(report, "proven by either", "4");
    assertLine(report, "proven by both", "3");
    assertLine(report, "faster", "2");
    assertLine(report, "slower", "1");
    assertLine(report, "seconds", "2.34");
    assertLine(report, "the baseline's seconds", "4.68");
    assertLine(report, "time over the baseline's", "0.50");
    assertLine(report, "the same, where both prove", "0.63");
    assertLine(report("default"), "time over the baseline's", "2.00");
  }

  @Test
  void aTimeOfZeroCountsAsAMillisecond() throws IOException {
    proofs("old", 0.5);
    proofs("default", 0);
    assertLine(report("old"), "time over the baseline's", "0.002");
  }

  @Test
  void withNoProofThereAreNoTimesToCompare() throws IOException {
    proofs("old", 20);
    proofs("default", 20);
    assertFalse(report("old").contains("Against the baseline"));
  }

  @Test
  void delaysAreSetAgainstTheBestPeerAndTheBaseline() throws IOException {
    run("default", 0, "feasible,110,108", 10);
    run("default", 1, "feasible,140,104", 10);
    run("old", 0, "feasible,105,102", 10);
    run("old", 1, "feasible,110,104", 10);
    run("peer1", 0, "feasible,180,", 10);
    run("peer1", 1, "feasible,120,", 10);
    run("peer2", 0, "feasible,190,", 12.5);
    String report = report("old");
    assertLine(
        report, "over the best other solver, geometric mean", "0.18", "0.50", "0.89", "1.13");
    assertLine(report, "over the best other solver, at worst", "0.50", "2.00", "0.89", "1.13");
    assertLine(report, "instances compared with old", "0", "2", "2", "1");
    assertLine(report, "over old, geometric mean", "", "2.83", "5.66", "18.00");
    String bounds = report.substring(report.indexOf("Delay of the lower bound"));
    assertLine(bounds, "over the best other, geometric mean", "0.50", "2.00");
  }

  @Test
  void unprovenRunsShowTheirTimeAndMemory() throws IOException {
    run("default", 0, "feasible,110,108", 4);
    run("peer", 0, "timeout,,", 12.5);
    String report = report("default");
    assertLine(
        report.substring(report.indexOf("Seconds until")),
        "yard/0 with 10 agents",
        "4.0 s, 50 MB",
        "12.5 s, 50 MB");
  }

  /** Adds a run on each instance in turn; one of more than 10 s fails. */
  private void proofs(String name, double... seconds) {
    for (int i = 0; i < seconds.length; i++) {
      run(name, i, seconds[i] > 10 ? "timeout,," : "optimal,100,100", seconds[i]);
    }
  }

  private void run(String name, int instance, String answer, double seconds) {
    rows.add(
        "yard/%s,10,%s,%s,%s,50,swap,soc,10,8192,,,yard,0,90,10,h00000000000000a1,%s,,,,0.1.0,b0000000000a1,stay,cold,%s,,100,,2"
            .formatted(
                instance, name, answer, seconds, name, name.startsWith("peer") ? "peer" : "shunt"));
  }

  private String report(String baseline) throws IOException {
    Path runs = Files.write(folder.resolve("runs.csv"), rows);
    return BenchRun.of(Stream.of("report", runs, "--baseline", baseline)).out();
  }

  private static void assertLine(String report, String label, String... cells) {
    List<String> found =
        report
            .lines()
            .map(line -> Stream.of(line.split("\\|")).skip(1).map(String::strip).toList())
            .filter(line -> line.indexOf(label) == 0)
            .findFirst()
            .orElse(List.of());
    assertEquals(Stream.concat(Stream.of(label), Stream.of(cells)).toList(), found, report);
  }
}
