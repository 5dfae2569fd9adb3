package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.ProgramRun;

class ValidateCommandTest {
  private static final String TRAIN = "0:(0,0),(1,0),\n1:(1,0),(2,0),\n";

  @TempDir Path folder;

  private ProgramRun validate(String plan, String... options) throws IOException {
    List<Object> args = new ArrayList<>(List.of("validate"));
    args.add(Files.writeString(folder.resolve("m"), "1,3\n...\n"));
    args.add(Files.writeString(folder.resolve("a"), "2\n0,0,0,1\n0,1,0,2\n"));
    args.addAll(List.of("--plan", Files.writeString(folder.resolve("plan"), plan)));
    args.addAll(List.of(options));
    return ProgramRun.of(args.toArray());
  }

  @Test
  void aValidPlanGetsItsCosts() throws IOException {
    String summary =
        """
        plan          valid
        conflicts     swap
        agents        2
        sum of costs  2
        makespan      1
        note          the file states a sum of costs of 4
        """;
    assertEquals(new ProgramRun(0, summary, ""), validate("soc=4\n" + TRAIN));
  }

  @Test
  void aFaultNamesAgentsCellAndTime() throws IOException {
    String json =
        """
        {"valid": false, "conflicts": "follow", "agents": 2, "sumOfCosts": 2, "makespan": 1, \
        "violations": [{"kind": "follow-conflict", "agents": [0, 1], "cell": [1,0], "time": 1, \
        "message": "agent 0 follows agent 1 into (1,0) at time 1"}]}
        """;
    assertEquals(new ProgramRun(1, json, ""), validate(TRAIN, "--conflicts", "follow", "--json"));
  }

  @Test
  void aPlanForFewerAgentsNeedsK() throws IOException {
    String plan = "Agent 0: (0,0)->(0,1)->\n";
    ProgramRun run = validate(plan);
    assertEquals(1, run.code());
    assertTrue(run.out().endsWith("add -k 1\n"), run.out());
    assertEquals(0, validate(plan, "-k", "1").code());
  }

  @Test
  void aFileDoesNotChooseItsOwnRules() throws IOException {
    String plan =
        "{\"atGoal\": \"vanish\", \"paths\": [[[0,0],[0,0],[1,0],[2,0],[1,0]], [[1,0],[2,0]]]}";
    ProgramRun staying = validate(plan);
    assertEquals(1, staying.code());
    assertTrue(staying.out().endsWith("add --at-goal vanish\n"), staying.out());
    ProgramRun vanishing = validate(plan, "--at-goal", "vanish", "--json");
    assertEquals(0, vanishing.code());
    assertTrue(vanishing.out().contains("\"atGoal\": \"vanish\""), vanishing.out());
  }

  @Test
  void anUnreadablePlanIsBadInput() throws IOException {
    assertEquals(
        ProgramRun.refusal(folder.resolve("plan") + ":1: the file is empty"), validate(""));
  }
}
