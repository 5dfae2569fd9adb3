package shunt.mapf.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shunt.mapf.file.Samples.JSON_PLAN;
import static shunt.mapf.file.Samples.PATHS_PLAN;
import static shunt.mapf.file.Samples.PLAN;
import static shunt.mapf.file.Samples.STEPS_PLAN;
import static shunt.mapf.file.Samples.TRACKER_PLAN;
import static shunt.mapf.file.Samples.TWO_AGENTS;
import static shunt.mapf.file.Samples.YAML_PLAN;
import static shunt.mapf.model.ConflictRule.SWAP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.Violation;

class PlanReaderTest {
  @TempDir Path folder;

  private PlanFile read(String text, Instance instance) throws IOException {
    return PlanReader.read(Files.writeString(folder.resolve("plan"), text), instance);
  }

  private List<String> faults(String text) throws IOException {
    return read(text, TWO_AGENTS).violations(SWAP).stream().map(Violation::message).toList();
  }

  private void assertRefused(String expected, String text) {
    InputException failure = assertThrows(InputException.class, () -> read(text, TWO_AGENTS));
    assertEquals(expected, failure.line() + ": " + failure.problem());
  }

  @Test
  void everyFormatIsReadHoweverItWasSaved() throws IOException {
    for (String text : Samples.PLANS) {
      for (Map.Entry<String, byte[]> way : Samples.savedAs(text).entrySet()) {
        PlanFile file =
            PlanReader.read(Files.write(folder.resolve("p"), way.getValue()), TWO_AGENTS);
        assertEquals(PLAN, file.plan(), way.getKey() + "\n" + text);
        assertEquals(List.of(), file.violations(SWAP));
      }
    }
  }

  @Test
  void guidanceBehindTheStepsIsNoPartOfThePlan() throws IOException {
    String guidance = "local_guidance=\nhistory_size=1\nstep0:\nagent0:(0,0),(0,1),\n";
    assertEquals(PLAN, read(STEPS_PLAN + guidance, TWO_AGENTS).plan());
  }

  @Test
  void statedCostsAndBoundsAreKept() throws IOException {
    for (String text : List.of(JSON_PLAN, STEPS_PLAN, YAML_PLAN, TRACKER_PLAN)) {
      assertEquals(OptionalLong.of(7), read(text, TWO_AGENTS).statedSumOfCosts());
    }
    assertEquals(OptionalLong.of(7), read(JSON_PLAN, TWO_AGENTS).lowerBound());
    assertEquals(OptionalLong.of(6), read(STEPS_PLAN, TWO_AGENTS).lowerBound());
    assertEquals(OptionalLong.of(6), read(TRACKER_PLAN, TWO_AGENTS).lowerBound());
  }

  @Test
  void theTrackersRowMayBeFlippedOrComeFromASpreadsheet() throws IOException {
    String flipped = "agents;Solution_Plan;flip_up_down\n2;\"rrru\nwdl\n\";FALSE\n;;\n";
    assertEquals(PLAN, read(flipped, TWO_AGENTS).plan());
  }

  @Test
  void schedulesGoByNameOrElseByPosition() throws IOException {
    Instance reversed =
        new Instance(
            TWO_AGENTS.graph(), List.of(new Agent("agent1", 4, 0), new Agent("agent0", 0, 5)));
    assertEquals(Plan.of(PLAN.path(1), PLAN.path(0)), read(YAML_PLAN, reversed).plan());
    Instance fromOne =
        new Instance(
            TWO_AGENTS.graph(), List.of(new Agent("agent1", 0, 5), new Agent("agent2", 4, 0)));
    assertEquals(PLAN, read(YAML_PLAN, fromOne).plan());
    Instance misnamed =
        new Instance(
            TWO_AGENTS.graph(), List.of(new Agent("agent1", 0, 5), new Agent("agent0", 4, 0)));
    assertEquals(PLAN, read(YAML_PLAN, misnamed).plan());
  }

  @Test
  void aStepOnAWallIsAFaultThoughWaitingThereWouldBeNone() throws IOException {
    String text = JSON_PLAN.replace("[[1,1],[1,1],", "[[1,1],[2,1],[1,1],");
    assertEquals(List.of("agent 1 is on (2,1), which is blocked, at time 1"), faults(text));
    assertEquals(Plan.of(PLAN.path(0), new int[] {4, 4, 4, 1, 0}), read(text, TWO_AGENTS).plan());
  }

  @Test
  void swappedCoordinatesAreNoticed() throws IOException {
    Instance instance = Instance.on(TWO_AGENTS.graph()).agent(3, 0, 3, 0).build();
    assertEquals(
        "agent 0 is on (row 3, column 0), which is off the map of width 4 and height 2, at time 0;"
            + " with x and y swapped it would be on its start",
        read("Agent 0: (3,0)->", instance).violations(SWAP).get(0).message());
  }

  @Test
  void missingAndExtraPathsAreFaults() throws IOException {
    assertEquals(List.of("agent 0 has no path"), faults(PATHS_PLAN.lines().toList().get(1)));
    assertEquals(
        List.of("the number of paths, 3, is not that of agents, 2"),
        faults(PATHS_PLAN + "Agent 2: (0,2)->"));
  }

  @Test
  void malformedPlansNameTheLine() {
    assertRefused("3: agent 1 has a second path", PATHS_PLAN + "Agent 1: (1,1)");
    assertRefused("1: expected (row,col), not '(0,'", "Agent 0: (0,0)->(0,");
    assertRefused("11: time 5 has 1 cells, but time 0 has 2", STEPS_PLAN + "5:(3,1),");
    assertRefused("11: expected '5:(x,y),...', not '6:(3,1),'", STEPS_PLAN + "6:(3,1),");
    assertRefused("2: the file ends here, and holds no plan", "solved=0\nsolution=\n");
    assertRefused(
        "1: the file holds no plan: no paths, schedule or solution_plan", "{\"paths\": null}");
    assertRefused(
        "3: the plan's format is version 2; it needs a newer Shunt",
        JSON_PLAN.replace("\"version\": 1", "\"version\": 2"));
    assertRefused(
        "12: a path's times must begin at 0 and rise, but this one is 2",
        YAML_PLAN.replace("x: 3, y: 0, t: 3", "x: 3, y: 0, t: 2"));
    assertRefused(
        "4: expected a move like u, d, l, r, w or 5w, not '2x'", TRACKER_PLAN.replace("wul", "2x"));
    assertRefused(
        "5: this row and line 3 both have 2 agents; keep one",
        TRACKER_PLAN + "m,random,1,2,,,\"3rd\n2wul\"");
  }

  @Test
  void hugeCountsAreRefusedBeforeAllocating() {
    String tooLong = "a path has at most 16777216 steps";
    assertRefused("4: " + tooLong, TRACKER_PLAN.replace("wul", "99999999999w"));
    assertRefused("4: " + tooLong, TRACKER_PLAN.replace("wul", "99999999999r"));
    assertRefused("13: " + tooLong, YAML_PLAN.replace("t: 4", "t: 2000000000"));
    assertRefused("1: agents are numbered from 0 to 99999, not 2000000000", "Agent 2000000000: ");
  }
}
