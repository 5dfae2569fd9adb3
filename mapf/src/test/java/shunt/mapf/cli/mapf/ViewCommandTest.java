package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.Main;
import shunt.mapf.cli.ProgramRun;

class ViewCommandTest {
  private static final String FIRST_PATH = "Agent 0: (0,0)->(0,1)->(0,2)->\n";
  private static final String PLAN = FIRST_PATH + "Agent 1: (1,2)->(1,1)->(1,0)->\n";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Path plan;
  private Path page;

  @BeforeEach
  void writeInstance() throws IOException {
    Files.writeString(
        folder.resolve("yard.yaml"),
        """
        map: {dimensions: [3, 2], obstacles: []}
        agents:
          - {name: a, start: [0, 0], goal: [2, 0]}
          - {name: b, start: [2, 1], goal: [0, 1]}
        """);
    plan = Files.writeString(folder.resolve("plan.txt"), PLAN);
    page = folder.resolve("plan.html");
  }

  @Test
  void writesTheSamePageToFileAndStandardOutput() throws IOException {
    assertEquals(0, view("--out", page.toString()));
    assertEquals("", out.toString() + err);
    assertEquals(0, view());
    assertEquals(Files.readString(page), out.toString());
    assertTrue(out.toString().contains("\"title\":\"yard.yaml\""));
    assertTrue(out.toString().contains("\"faults\":[]"));
  }

  @Test
  void pageIsAsciiWhateverItsTitle() {
    assertEquals(0, view("--title", "Größe"));
    assertTrue(out.toString().contains("\"title\":\"Gr\\u00F6\\u00DFe\""));
    assertTrue(out.toString().chars().allMatch(character -> character < 128));
  }

  @Test
  void invalidPlanGetsPageAndWarning() throws IOException {
    Files.writeString(plan, FIRST_PATH);
    assertEquals(0, view("--out", page.toString()));
    assertTrue(err.toString().contains("the plan is invalid"), err.toString());
    assertTrue(err.toString().contains("add -k 1"), err.toString());
    assertTrue(Files.readString(page).contains("\"faults\":[{"));
  }

  @Test
  void unreadablePlanLeavesOldPage() throws IOException {
    Files.writeString(plan, FIRST_PATH + "Agent 1: (1,\n");
    Files.writeString(page, "old");
    assertEquals(2, view("--out", page.toString()));
    assertTrue(err.toString().contains("plan.txt:2"), err.toString());
    assertEquals("old", Files.readString(page));
  }

  @Test
  void refusesToOverwriteItsInput() throws IOException {
    assertEquals(2, view("--out", folder + "/./plan.txt"));
    assertEquals(PLAN, Files.readString(plan));
  }

  @Test
  void aMapAloneTakesItsAgentsFromThePlan() throws IOException {
    Path map = Files.writeString(folder.resolve("yard.map"), "2,3\n...\n..@\n");
    Files.writeString(plan, "schedule: {tug: [{x: 0, y: 0, t: 0}, {x: 1, y: 0, t: 2}]}");
    ProgramRun run = ProgramRun.of("view", map, "--plan", plan);
    assertEquals("", run.err());
    assertTrue(
        run.out()
            .contains("{\"name\":\"tug\",\"start\":0,\"goal\":1,\"distance\":1,\"path\":[0,0,1]"));
    Files.writeString(plan, PLAN);
    assertEquals(
        ProgramRun.refusal(
            plan
                + ": agent 1 starts on (row 1, column 2), which is blocked; is the plan for this map?"),
        ProgramRun.of("view", map, "--plan", plan));
    Files.writeString(plan, "0:(0,0),(0,0),");
    assertEquals(
        ProgramRun.refusal(plan + ": agents 0 and 1 both start on (0,0)"),
        ProgramRun.of("view", map, "--plan", plan));
    Files.writeString(plan, "agents,solution_plan\n1,r\n");
    assertTrue(
        ProgramRun.of("view", map, "--plan", plan).err().contains("give the scenario as well"));
  }

  @Test
  void agentsVanishIfTheFileOrTheOptionSaysSo() throws IOException {
    Files.writeString(
        plan, "{\"atGoal\": \"vanish\", \"paths\": [[[0,0],[1,0],[2,0]], [[2,1],[1,1],[0,1]]]}");
    assertEquals(0, view());
    assertTrue(out.toString().contains("\"vanishes\":true"));
    assertEquals(0, view("--at-goal", "stay"));
    assertTrue(out.toString().contains("\"vanishes\":false"));
  }

  @Test
  void coresComeFromASolveOrItsCertificate() throws IOException {
    Path map = Files.writeString(folder.resolve("cross.map"), "3,3\n@.@\n...\n@.@\n");
    Path agents = Files.writeString(folder.resolve("cross.agents"), "2\n0,1,2,1\n1,0,1,2\n");
    Path proof = folder.resolve("proof.json");
    String core = "\"core\":{\"delay\":0,\"isShared\":false,\"others\":[";
    assertEquals(0, ProgramRun.of("solve", agents, "--certificate", proof, "--out", page).code());
    assertTrue(Files.readString(page).contains(core));
    assertTrue(ProgramRun.of("view", agents, "--certificate", proof).out().contains(core));
    assertTrue(ProgramRun.of("view", map, "--certificate", proof).out().contains(core));
    assertEquals(
        ProgramRun.refusal(proof + ": the certificate is for --conflicts swap, not follow"),
        ProgramRun.of("view", agents, "--certificate", proof, "--conflicts", "follow"));
    assertEquals(
        ProgramRun.refusal(proof + ": the certificate is for another instance"),
        ProgramRun.of("view", agents, "-k", 1, "--certificate", proof));
    assertEquals(2, ProgramRun.of("view", agents, "--certificate", proof, "--out", proof).code());
    assertEquals(2, ProgramRun.of("view", agents).code());
  }

  private int view(String... options) {
    List<String> args =
        new ArrayList<>(List.of("view", folder + "/yard.yaml", "--plan", plan.toString()));
    args.addAll(List.of(options));
    return Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
  }
}
