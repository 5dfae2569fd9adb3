package shunt.bench.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.bench.BenchRun;
import shunt.mapf.model.ConflictRule;

class StrengthCommandTest {
  @TempDir Path folder;

  @Test
  void writesCountsThatRepeatAndStayWithinTheTruth() throws IOException {
    BenchRun run =
        BenchRun.of(Stream.of("strength", "--instances", 3, "--plans", 1, "--out", folder));
    assertEquals(0, run.code(), run.err());
    assertTrue(
        Files.readString(folder.resolve("strength.csv"))
            .contains("\nagents,swap,shift,native,found,3,0."));
    assertTrue(Files.readString(folder.resolve("strength.csv")).contains(",-0."));
    assertTrue(Files.readString(folder.resolve("strength-lbd.svg")).contains("</svg>"));

    Sample again = Sample.draw(Family.WAREHOUSE, ConflictRule.FOLLOW, 1, 3, 1);
    String rows = Findings.files(List.of(again)).get("strength-counts.csv").split("\n", 2)[1];
    assertEquals(3L * Contender.ALL.size(), rows.lines().count());
    assertTrue(Files.readString(folder.resolve("strength-counts.csv")).endsWith(rows));
    again.trials().values().stream()
        .flatMap(trial -> trial.values().stream())
        .forEach(
            counts -> {
              assertTrue(counts.trivial <= counts.found && counts.found <= counts.implied);
              assertTrue(counts.stepsAhead <= counts.stepsAheadBySearch);
              assertTrue(
                  counts.clauses <= counts.clauseLevels
                      && counts.clauseLevels <= counts.clauseLiterals);
            });
  }

  @Test
  void refusesTooFewInstancesForAnInterval() {
    BenchRun run = BenchRun.of(Stream.of("strength", "--instances", 2, "--out", folder));
    assertEquals(2, run.code());
    assertTrue(run.err().contains("--instances must be from 3"), run.err());
  }
}
