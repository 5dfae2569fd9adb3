package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.cli.ProgramRun.example;
import static shunt.mapf.cli.ProgramRun.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.ProgramRun;

class SolveCommandTest {
  private static final Path DEPOT = example("depot.scen");

  @TempDir Path folder;

  /** Returns a corridor of three cells with the given agents. */
  private Path corridor(String... agents) throws IOException {
    Files.writeString(folder.resolve("hall.map"), "1,3\n...\n");
    return Files.writeString(
        folder.resolve("hall.agents"), agents.length + "\n" + String.join("\n", agents));
  }

  private Path train() throws IOException {
    return corridor("0,0,0,1", "0,1,0,2");
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void theExamplesAreSolved() {
    ProgramRun depot = ProgramRun.of("solve", example("depot.map"), DEPOT);
    assertEquals(0, depot.code());
    assertEquals("", depot.err());
    assertHas("status        optimal\nagents        20\nsum of costs  323\n", depot.out());
    ProgramRun junction = ProgramRun.of("solve", example("junction.yaml"), "--json");
    assertEquals(0, junction.code());
    assertHas("\"paths\": [[\"north\",", junction.out());
  }

  @Test
  void jsonIsOneObject() throws IOException {
    ProgramRun run = ProgramRun.of("solve", train(), "--json", "--conflicts", "follow");
    assertEquals(
        """
        {"status": "optimal", "reason": null, "objective": "soc", "conflicts": "follow", \
        "sumOfCosts": 3, "makespan": 2, "lowerBound": 3, \
        "paths": [[[0,0],[0,0],[1,0]],[[1,0],[2,0]]], "statistics": {}}
        """,
        run.out().replaceFirst("\"seconds\": \\d+\\.\\d{3}(, \"[^\"]+\": \\d+)*", ""));
  }

  @Test
  void everyPlanFileValidates() throws IOException {
    Path train = train();
    for (String extension : List.of("json", "paths", "txt", "steps", "yaml", "YML", "csv")) {
      Path plan = folder.resolve("plan." + extension);
      assertHas("plan          " + plan, ProgramRun.of("solve", train, "--out", plan).out());
      assertEquals(0, ProgramRun.of("validate", train, "--plan", plan).code(), extension);
    }
    assertHas("\"status\": \"optimal\"", Files.readString(folder.resolve("plan.json")));
    Path page = folder.resolve("plan.html");
    assertEquals(0, ProgramRun.of("solve", train, "--out", page).code());
    assertHas("<!doctype html>", Files.readString(page));
  }

  @Test
  void theTrackerGetsOnlyBoundsOnItsOwnProblem() throws IOException {
    Path train = train();
    assertHas(
        "\nhall,custom,0,2,2,2,\"r\nr\",TRUE\n",
        ProgramRun.of("solve", train, "--out", "-", "--format", "tracker").out());
    assertHas(
        "\nhall,custom,0,2,,3,\"wr\nr\",TRUE\n",
        ProgramRun.of(
                "solve", train, "--out", "/dev/stdout", "--format=tracker", "--conflicts=follow")
            .out());
  }

  @Test
  void withNoPlanAnOldFileStays() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.json"), "old");
    ProgramRun run =
        ProgramRun.of("solve", corridor("0,0,0,1", "0,2,0,1"), "--json", "--out", plan);
    assertEquals(4, run.code());
    assertHas("{\"status\": \"unsolvable\", \"reason\": \"", run.out());
    assertHas("\"makespan\": null, \"lowerBound\": null, \"paths\": null", run.out());
    assertEquals("old", Files.readString(plan));
  }

  @Test
  void aMetRatioIsSuccessAndNoTimeIsNot() {
    assertEquals(0, ProgramRun.of("solve", DEPOT, "--suboptimality", "3").code());
    assertTrue(List.of(3, 5).contains(ProgramRun.of("solve", DEPOT, "--time-limit", "0").code()));
  }

  @Test
  void badOutputIsRefusedBeforeSolving() throws IOException {
    Path roadmap = Files.copy(example("junction.yaml"), folder.resolve("junction.yaml"));
    Path lost = folder.resolve("absent/plan.json");
    Path steps = folder.resolve("plan.steps");
    assertEquals(
        refusal(lost + ": cannot write: no such file or folder"),
        ProgramRun.of("solve", roadmap, "--out", lost));
    assertEquals(
        refusal(
            "the steps format holds only grids; for a roadmap use json, yaml, schedule or html"),
        ProgramRun.of("solve", roadmap, "--out", steps));
    assertFalse(Files.exists(steps));
    assertEquals(
        refusal(roadmap + ": --out would overwrite this input file"),
        ProgramRun.of("solve", roadmap, "--out", roadmap));
    assertHas("add --format", ProgramRun.of("solve", roadmap, "--out", folder.resolve("p")).err());
  }

  @Test
  void badUsageGetsOneLine() {
    for (String options :
        List.of(
            "-k 0",
            "-k 21",
            "-k many",
            "-k",
            "--threads 0",
            "--time-limit -1",
            "--time-limit NaN",
            "--suboptimality 0.9",
            "--conflicts edge",
            "--algorithm linear",
            "--phase1 oll",
            "--format json",
            "--json --out -",
            "--seed 1 --seed 2",
            "--colour",
            "second third")) {
      List<Object> args = new ArrayList<>(List.of("solve", DEPOT));
      args.addAll(List.of(options.split(" ")));
      ProgramRun run = ProgramRun.of(args.toArray());
      assertEquals(2, run.code(), options);
      assertEquals("", run.out(), options);
      assertTrue(run.err().matches("shunt: .*\n"), run.err());
    }
  }

  @Test
  void theTraceEndsWithTheAnswer() {
    String json = ProgramRun.of("solve", example("depot.scen"), "--json", "--trace").out();
    String last = "\\{\"seconds\": [0-9.]+, \"cost\": \\1, \"lowerBound\": \\1}]}\n";
    assertTrue(json.matches(".*\"sumOfCosts\": (\\d+),.*\"trace\": \\[.*" + last), json);
    String text = ProgramRun.of("solve", example("depot.scen"), "--trace").out();
    assertTrue(text.matches("(?s).*sum of costs +(\\d+)\n.* \\1 +\\1\n"), text);
  }
}
