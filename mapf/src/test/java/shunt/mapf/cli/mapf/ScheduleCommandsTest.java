package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.ProgramRun;

/** Schedules on the command line: written by {@code solve}, and read by {@code validate}. */
class ScheduleCommandsTest {
  private static final String TRAIN =
      """
      map: {dimensions: [3, 1], obstacles: []}
      agents: [{name: 'a "b"', start: [0, 0], goal: [1, 0]}, {name: c, start: [1, 0], goal: [2, 0]}]
      """;

  /** Version 1, as it must stay readable. */
  private static final String SCHEDULE =
      """
      {
        "format": 1,
        "agents": [
          {"name": "a \\"b\\"", "start": [0,0], "moves": [
            {"to": [1,0], "after": [[1,0]]}]},
          {"name": "c", "start": [1,0], "moves": [
            {"to": [2,0], "after": []}]}]
      }
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private ProgramRun validate(String schedule) throws IOException {
    return ProgramRun.of("validate", file("train", TRAIN), "--plan", file("schedule", schedule));
  }

  @Test
  void aFollowerWaitsForItsLeader() throws IOException {
    ProgramRun run =
        ProgramRun.of("solve", file("train", TRAIN), "--format", "schedule", "--out", "-");
    assertEquals(0, run.code(), run.err());
    assertEquals(SCHEDULE, run.out());
    assertTrue(validate(SCHEDULE).out().contains("sum of costs  3\n"));
    assertEquals(0, validate(SCHEDULE).code());
  }

  @Test
  void aRobotsMapGivesMetresAndItsCellSize() throws IOException {
    Path map = ProgramRun.example("floor.yaml");
    Path robots = ProgramRun.example("floor-robots.yaml");
    Path out = folder.resolve("floor.schedule");
    assertEquals(
        0,
        ProgramRun.of(
                "solve", map, robots, "--cell-size", 0.5, "--conflicts", "follow", "--out", out)
            .code());
    String text = Files.readString(out);
    assertTrue(text.contains("\"start\": [2,4], \"startPosition\": [0.25,1.25]"), text);
    assertTrue(text.contains("\"to\": [10,4], \"position\": [4.25,1.25]"), text);
    assertEquals(
        0, ProgramRun.of("validate", map, robots, "--cell-size", 0.5, "--plan", out).code());
    assertTrue(ProgramRun.of("view", map, "--plan", out).out().contains("\"cellSize\":0.5"));
    assertEquals(
        ProgramRun.refusal(out + ":3: the plan was made with --cell-size 0.5, not 0.25"),
        ProgramRun.of("view", map, "--cell-size", 0.25, "--plan", out));
  }

  @Test
  void sharedGoalsNeedAgentsThatVanish() throws IOException {
    Path dock = ProgramRun.example("dock.yaml");
    Path out = folder.resolve("dock.schedule");
    assertTrue(ProgramRun.of("solve", dock).out().contains("add --at-goal vanish"));
    assertEquals(
        0,
        ProgramRun.of("solve", dock, "--at-goal", "vanish", "--conflicts", "follow", "--out", out)
            .code());
    assertEquals(0, ProgramRun.of("validate", dock, "--at-goal", "vanish", "--plan", out).code());
    assertEquals(1, ProgramRun.of("validate", dock, "--plan", out).code());
  }

  @Test
  void aRotationIsRefusedAndTheOldFileKept() throws IOException {
    Path ring =
        file(
            "ring",
            """
            roadmap: {undirected: false, edges: [[p, q], [q, r], [r, p]]}
            agents: [{name: a, start: p, goal: q}, {name: b, start: q, goal: r}, {name: c, start: r, goal: p}]
            """);
    Path out = file("out.schedule", "old");
    ProgramRun run = ProgramRun.of("solve", ring, "--out", out);
    assertEquals(2, run.code());
    assertEquals(
        "shunt: the plan has no schedule, for it has a rotation: at time 1 agents a, b and c move round a ring"
            + " through q, so each would wait for the next; plans made with --conflicts follow have none\n",
        run.err());
    assertTrue(run.out().contains("not written"), run.out());
    assertEquals("old", Files.readString(out));
  }

  @Test
  void faultsOfOrderAreNamed() throws IOException {
    ProgramRun unordered = validate(SCHEDULE.replace("[[1,0]]", "[]"));
    assertEquals(1, unordered.code());
    assertTrue(
        unordered.out().contains("may enter (1,0) by its move 0 before agent c has left"),
        unordered.out());
    ProgramRun circular = validate(SCHEDULE.replace("[]", "[[0,0]]"));
    assertEquals(1, circular.code());
    assertTrue(circular.out().contains("agent c waits for ever on (1,0)"), circular.out());
  }

  @Test
  void aBrokenScheduleIsBadInput() throws IOException {
    String file = folder.resolve("schedule").toString();
    assertEquals(
        ProgramRun.refusal(
            file
                + ":5: after names move 1 of agent 1, which the schedule lacks; both count from 0"),
        validate(SCHEDULE.replace("[[1,0]]", "[[1,1]]")));
    assertEquals(
        ProgramRun.refusal(file + ":7: the agent is on (1,0) already; waits are no moves"),
        validate(SCHEDULE.replace("[2,0]", "[1,0]")));
    assertEquals(
        ProgramRun.refusal(file + ":2: the schedule's format is version 2; it needs a newer Shunt"),
        validate(SCHEDULE.replace(": 1,", ": 2,")));
  }
}
