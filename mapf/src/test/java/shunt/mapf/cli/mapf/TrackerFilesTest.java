package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.ProgramRun;

/** Files to and from the MAPF Tracker. Agent 0 goes one row down, and agent 1 one column left. */
class TrackerFilesTest {
  private static final String HEADER =
      "map_name,scen_type,type_id,agents,lower_cost,solution_cost,solution_plan";
  private static final String KEYS =
      "\"map_name\": \"yard\", \"scen_type\": \"even\", \"type_id\": 1";

  @TempDir Path folder;
  private Path scenario;

  @BeforeEach
  void writeTheInstance() throws IOException {
    Files.writeString(
        folder.resolve("yard.map"), "type octile\nheight 2\nwidth 3\nmap\n...\n...\n");
    scenario =
        Files.writeString(
            folder.resolve("yard-even-1.scen"),
            "version 1\n0 yard.map 3 2 0 0 0 1 1\n0 yard.map 3 2 2 0 1 0 1\n");
  }

  private ProgramRun validate(String plan, int agents) throws IOException {
    Path file = Files.writeString(folder.resolve("plan"), plan);
    return ProgramRun.of("validate", scenario, "-k", agents, "--plan", file, "--json");
  }

  private void assertCost(int cost, String plan, int agents) throws IOException {
    ProgramRun run = validate(plan, agents);
    assertEquals(0, run.code(), plan + run);
    assertTrue(run.out().contains("\"sumOfCosts\": " + cost + ","), plan + run);
  }

  @Test
  void aRowIsWrittenWithTheColumnThatMakesDownGrowY() {
    assertEquals(
        HEADER + ",flip_up_down\nyard,even,1,2,2,2,\"d\nl\",TRUE\n",
        ProgramRun.of("solve", scenario, "--format", "tracker", "--out", "-").out());
  }

  @Test
  void upAndDownFollowTheColumnOrElseTheGoals() throws IOException {
    assertCost(1, HEADER + "\nyard,even,1,1,1,1,u", 1);
    assertCost(1, HEADER + "\nyard,even,1,1,1,1,d", 1);
    assertCost(1, HEADER + ",flip_up_down\nyard,even,1,1,1,1,d,true", 1);
    assertCost(1, HEADER + ",flip_up_down\nyard,even,1,1,1,1,u,FALSE", 1);
    ProgramRun contrary = validate(HEADER + ",flip_up_down\nyard,even,1,1,1,1,u,TRUE", 1);
    assertEquals(1, contrary.code());
    assertTrue(
        contrary.err().contains("plan:2: with flip_up_down FALSE the agents would reach"),
        contrary.err());
  }

  @Test
  void wallsTellTheDirectionWhereGoalsCannot() throws IOException {
    Files.writeString(scenario, "version 1\n0 yard.map 3 2 0 0 1 0 1\n");
    assertCost(3, HEADER + "\nyard,even,1,1,,,urd", 1);
    assertCost(3, HEADER + "\nyard,even,1,1,,,dru", 1);
  }

  @Test
  void aDownloadsRowIsChosenByMapTypeIdAndAgents() throws IOException {
    String download =
        HEADER
            + """

            hall,even,1,1,1,2,wd
            yard,random,1,1,1,3,2wd
            yard,even,2,1,1,4,3wd
            yard,even,1,1,1,5,4wd
            yard,even,1,2,2,,
            """;
    assertCost(5, download, 1);
    assertTrue(
        validate(download, 2)
            .err()
            .endsWith(
                "plan:6: the row for 2 agents of 'yard-even-1' holds no plan; it is unsolved\n"));
  }

  @Test
  void aRenamedScenarioTakesTheRowThatReachesItsGoals() throws IOException {
    scenario = Files.move(scenario, folder.resolve("mine.scen"));
    assertCost(2, HEADER + "\nyard,even,2,1,,,r\nyard,even,1,1,,,wd\n", 1);
  }

  @Test
  void submissionsComeInJsonAndYaml() throws IOException {
    String one = "{" + KEYS + ", \"agents\": 1, \"solution_plan\": \"u\"}";
    String yaml = KEYS.replace(", ", "\n").replace("\"", "");
    for (String plan :
        List.of(
            "{" + KEYS + ", \"agents\": 2, \"solution_plan\": \"u\\nwl\"}",
            "[" + one + ", {" + KEYS + ", \"agent_count\": 2, \"solution_plan\": [\"u\", \"wl\"]}]",
            one + "\n{" + KEYS + ", \"solution_plan\": \"d\\r\\nwl\", \"flip_up_down\": true}",
            yaml + "\nagents: 2\nsolution_plan: |\n  u\n  wl\n",
            "---\n" + yaml + "\nsolution_plan: u\n---\n" + yaml + "\nsolution_plan:\n- u\n- wl\n",
            "- " + yaml.replace("\n", "\n  ") + "\n  solution_plan: [u, wl]\n")) {
      assertCost(3, plan, 2);
    }
  }

  @Test
  void aSpreadsheetsSeparatorLineIsPassed() throws IOException {
    assertCost(1, "sep=,\n" + HEADER + "\nyard,even,1,1,1,1,d\n", 1);
    assertCost(1, ("sep=;\n" + HEADER + "\nyard,even,1,1,1,1,d\n").replace(',', ';'), 1);
  }
}
