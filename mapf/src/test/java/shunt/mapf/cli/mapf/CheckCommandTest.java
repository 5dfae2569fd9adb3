package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.certificate.Yards;
import shunt.mapf.cli.ProgramRun;

/** {@code solve --certificate} and {@code check}. */
class CheckCommandTest {
  private static final Path DEPOT = ProgramRun.example("depot.scen");

  @TempDir Path folder;

  @Test
  void checksWhatSolveWroteAndTellsWhatDoesNotFit() {
    Path file = folder.resolve("proof.json");
    ProgramRun solve =
        ProgramRun.of("solve", DEPOT, "-k", 12, "--conflicts", "follow", "--certificate", file);
    assertSays(0, "certificate   " + file, solve);
    assertSays(0, "plan          optimal\nconflicts     follow", check(DEPOT, file, "-k", 12));
    assertSays(0, "valid", ProgramRun.of("validate", DEPOT, "-k", 12, "--plan", file));
    assertSays(1, "add -k 12", check(DEPOT, file));
    assertSays(1, "is for --conflicts follow", check(DEPOT, file, "-k", 12, "--conflicts", "swap"));
    assertSays(1, "is for --at-goal stay", check(DEPOT, file, "-k", 12, "--at-goal", "vanish"));
    assertSays(5, "the time limit was reached", check(DEPOT, file, "-k", 12, "--time-limit", 0));
  }

  @Test
  void coversSharedGoalsLanesAndRobotsMaps() {
    Path file = folder.resolve("proof.json");
    for (List<Object> instance :
        List.<List<Object>>of(
            List.of(ProgramRun.example("dock.yaml"), "--at-goal", "vanish"),
            List.of(ProgramRun.example("lanes.yaml")),
            List.of(
                ProgramRun.example("floor.yaml"),
                ProgramRun.example("floor-robots.yaml"),
                "--cell-size",
                0.5))) {
      for (String command : List.of("solve", "check")) {
        List<Object> words = new ArrayList<>(List.of(command, "--certificate", file));
        words.addAll(instance);
        assertSays(0, "optimal", ProgramRun.of(words.toArray()));
      }
    }
  }

  @Test
  void coversTheOtherOptionsOfTheDefaultStrategy() {
    Path file = folder.resolve("proof.json");
    for (String option :
        List.of("--improver=off", "--threads=2", "--suboptimality=1.5", "--stats", "--seed=7")) {
      assertSays(
          0,
          "\"certificateMillis\": ",
          ProgramRun.of("solve", DEPOT, "-k", 12, option, "--json", "--certificate", file));
      assertSays(0, "accepted", check(DEPOT, file, "-k", 12));
    }
  }

  @Test
  void printsJson() throws IOException {
    assertSays(
        0,
        "{\"valid\": true, \"optimal\": true, \"verdict\": \"accepted\", \"reason\": null,"
            + " \"sumOfCosts\": 22, \"lowerBound\": 22, \"conflicts\": \"swap\", \"atGoal\": \"stay\","
            + " \"cores\": 3, \"seconds\": ",
        check(Yards.SCENARIO, Yards.CERTIFICATE, "--json"));
    Path file = Files.writeString(folder.resolve("false.json"), Yards.changed(": 22", ": 23"));
    assertSays(
        1,
        "{\"valid\": false, \"optimal\": false, \"verdict\": \"rejected\"",
        check(Yards.SCENARIO, file, "--json"));
  }

  @Test
  void exportsEachClaimAndReplacesAnEarlierExport() throws IOException {
    Files.writeString(folder.resolve("core-7.cnf"), "stale");
    Files.writeString(folder.resolve("notes.txt"), "mine");
    assertSays(0, "accepted", check(Yards.SCENARIO, Yards.CERTIFICATE, "--export", folder));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          "core-0.cnf core-0.drat core-1.cnf core-1.drat core-2.cnf core-2.drat group-0.cnf group-0.drat notes.txt sum.lp tolls-1.lp",
          files
              .map(file -> file.getFileName().toString())
              .sorted()
              .collect(Collectors.joining(" ")));
    }
    Path notes = folder.resolve("notes.txt");
    assertEquals(
        ProgramRun.refusal(notes + ": cannot export: it is not a folder"),
        check(Yards.SCENARIO, Yards.CERTIFICATE, "--export", notes));
  }

  @Test
  void refusesBeforeTheSearchWhatItCannotCertifyOrWrite() throws IOException {
    Path file = folder.resolve("proof.json");
    assertEquals(
        ProgramRun.refusal(
            "--certificate: a certificate covers only the sum of costs, not the makespan"),
        ProgramRun.of("solve", DEPOT, "--objective", "makespan", "--certificate", file));
    // This instance does not exist, so the refusal comes before anything is read.
    Path absent = folder.resolve("absent.scen");
    assertEquals(
        ProgramRun.refusal(
            "--certificate: a named algorithm writes no certificate; the default does"),
        ProgramRun.of("solve", absent, "--algorithm", "oll", "--certificate", file));
    assertEquals(
        ProgramRun.refusal(
            "--certificate: the stepwise strategy writes no certificate; the default does"),
        ProgramRun.of("solve", absent, "--strategy", "stepwise", "--certificate", file));
    assertEquals(
        ProgramRun.refusal(file + ": --certificate and --out need a file each"),
        ProgramRun.of("solve", DEPOT, "--out", file, "--certificate", file));
    Path input = Files.copy(ProgramRun.example("lanes.yaml"), folder.resolve("lanes.yaml"));
    assertEquals(
        ProgramRun.refusal(input + ": --certificate would overwrite this input file"),
        ProgramRun.of("solve", input, "--certificate", input));
    assertEquals(2, ProgramRun.of("solve", DEPOT, "--certificate", folder).code());
    assertEquals(2, check(DEPOT, file).code());
    assertEquals(2, ProgramRun.of("check", DEPOT).code());
    assertFalse(Files.exists(file));
  }

  @Test
  void keepsAnOldFileWhenThereIsNothingToCertify() throws IOException {
    Path file = Files.writeString(folder.resolve("proof.json"), "old");
    ProgramRun run = ProgramRun.of("solve", ProgramRun.example("dock.yaml"), "--certificate", file);
    assertSays(4, "certificate   not written", run);
    assertEquals(
        "shunt: " + file + ": not written: a certificate cannot show that no plan exists\n",
        run.err());
    assertEquals("old", Files.readString(file));
  }

  private static ProgramRun check(Path instance, Path certificate, Object... more) {
    return ProgramRun.of(
        Stream.concat(Stream.of("check", instance, "--certificate", certificate), Stream.of(more))
            .toArray());
  }

  private static void assertSays(int code, String words, ProgramRun run) {
    assertEquals(code, run.code(), run::toString);
    assertTrue(run.out().contains(words), run::toString);
  }
}
