package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shunt.mapf.cli.ProgramRun.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.ProgramRun;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.model.Point;
import shunt.mapf.model.Roadmap;

/** ROS maps and lanes, from the command line. */
class FleetInputsTest {
  private static final Path FLOOR = example("floor.yaml");
  private static final Path ROBOTS = example("floor-robots.yaml");
  private static final Path LANES = example("lanes.yaml");

  @TempDir Path folder;

  private static void assertPrints(String expected, ProgramRun run) {
    assertEquals(0, run.code(), run.err());
    assertTrue(run.out().contains(expected), run.out());
  }

  @Test
  void aPlanOnARosMapHasMetresAndIsReadBack() throws IOException {
    Path plan = folder.resolve("plan.json");
    ProgramRun run =
        ProgramRun.of("solve", ROBOTS, FLOOR, "--cell-size", 0.5, "--json", "--out", plan);
    assertPrints("\"paths\": [[[2,4],", run);
    assertPrints("\"cellSize\": 0.5, \"positions\": [[[0.25,1.25],", run);
    assertTrue(Files.readString(plan).contains("\"positions\": [\n    [[0.25,1.25],"));

    assertPrints("valid", ProgramRun.of("validate", ROBOTS, "--cell-size", 0.5, "--plan", plan));
    assertPrints("<html", ProgramRun.of("view", FLOOR, ROBOTS, "--cell-size", 0.5, "--plan", plan));
    ProgramRun finer = ProgramRun.of("validate", ROBOTS, "--cell-size", 0.25, "--plan", plan);
    assertTrue(
        finer.err().endsWith("the plan was made with --cell-size 0.5, not 0.25\n"), finer.err());
  }

  @Test
  void theCellSizeGoesWithARosMapAndNoOther() {
    assertEquals(
        ProgramRun.refusal(
            FLOOR
                + ": a ROS map needs --cell-size METRES, the side of a square that one robot fits in"),
        ProgramRun.of("solve", FLOOR, ROBOTS));
    assertEquals(
        ProgramRun.refusal(LANES + ": --cell-size is only for a ROS map, which this is not"),
        ProgramRun.of("solve", LANES, "--cell-size", 1));
    assertEquals(
        ProgramRun.refusal("--cell-size must be above 0 metres, not 0.0"),
        ProgramRun.of("solve", FLOOR, ROBOTS, "--cell-size", 0));
  }

  @Test
  void anImageIsNotTheMap() {
    Path image = example("floor.pgm");
    assertEquals(
        ProgramRun.refusal(
            image + ": this is an image; give the ROS map's YAML file, which names it"),
        ProgramRun.of("solve", image, ROBOTS, "--cell-size", 0.5));
  }

  @Test
  void metresAndCellsAreNotTakenForEachOther() {
    String cells = ProgramRun.of("solve", FLOOR, example("depot.scen"), "--cell-size", 0.5).err();
    assertTrue(cells.contains("this file gives cells, but a ROS map takes metres"), cells);
    String metres = ProgramRun.of("solve", example("depot.map"), ROBOTS).err();
    assertTrue(metres.endsWith("only a ROS map takes metres\n"), metres);
  }

  @Test
  void aPlanShowsAnAgentInsideALaneAndIsReadBack() throws IOException {
    for (String name : List.of("plan.json", "plan.yaml")) {
      Path plan = folder.resolve(name);
      assertPrints("sum of costs  11\n", ProgramRun.of("solve", LANES, "--out", plan));
      assertTrue(Files.readString(plan).contains("\"gate~store:1/3\""));
      assertFalse(Files.readString(plan).contains("positions"));
      assertPrints("sum of costs  11\n", ProgramRun.of("validate", LANES, "--plan", plan));
    }
  }

  @Test
  void thirtyAgentsFindANearOptimalPlanOnLongLanes() throws IOException {
    Random random = new Random(1);
    StringBuilder yard = new StringBuilder("roadmap:\n  undirected: true\n  edges:\n");
    for (int from = 0; from < 200; from++) {
      for (int to : new int[] {from % 20 < 19 ? from + 1 : 200, from + 20}) {
        if (to < 200) {
          yard.append("  - ").append(List.of(from, to, 1 + random.nextInt(50))).append('\n');
        }
      }
    }
    List<Integer> junctions = new ArrayList<>(IntStream.range(0, 200).boxed().toList());
    Collections.shuffle(junctions, random);
    yard.append("agents:\n");
    for (int agent = 0; agent < 30; agent++) {
      yard.append(
          "- {start: " + junctions.get(agent) + ", goal: " + junctions.get(30 + agent) + "}\n");
    }
    Path file = Files.writeString(folder.resolve("yard"), yard);
    Path plan = folder.resolve("plan.json");
    assertPrints(
        "agents        30", ProgramRun.of("solve", file, "--suboptimality", 1.15, "--out", plan));
    assertPrints("valid", ProgramRun.of("validate", file, "--plan", plan));
  }

  @Test
  void aPlanThatJumpsOverALaneIsInvalid() throws IOException {
    Path plan =
        Files.writeString(folder.resolve("p"), "{\"paths\": [[\"gate\", \"dock\", \"bay\"]]}");
    assertEquals(1, ProgramRun.of("validate", LANES, "-k", 1, "--plan", plan).code());
  }

  @Test
  void aLanesLengthIsAWholeNumberOfSteps() throws IOException {
    for (String length : List.of("0", "-2", "2.5", "far", "99999999999")) {
      Path file =
          Files.writeString(
              folder.resolve("r"), Files.readString(LANES).replace("dock, 4", "dock, " + length));
      assertEquals(
          ProgramRun.refusal(
              file
                  + ":11: a lane's length must be a whole number of steps, from 1 to 16777215, not '"
                  + length
                  + "'"),
          ProgramRun.of("solve", file));
    }
  }

  @Test
  void verticesGiveTheirPositionsInSeveralWays() throws IOException {
    for (String dock :
        List.of("[4, 0]", "[4.0, 0, 9]", "{y: 0, x: 4e0}", "{pos: [4, 0], kind: ramp}")) {
      Path file =
          Files.writeString(folder.resolve("r"), Files.readString(LANES).replace("[4, 0]", dock));
      Roadmap map = (Roadmap) InstanceReader.read(List.of(file)).graph();
      assertEquals(Optional.of(new Point(1, 0)), map.position(map.vertex("gate~dock:1/4")), dock);
    }
    Path file =
        Files.writeString(folder.resolve("r"), Files.readString(LANES).replace("[4, 0]", "ramp"));
    assertEquals(
        "shunt: warning: " + file + ":4: ignoring the vertices' positions, as 'dock' has none\n",
        ProgramRun.of("solve", file).err());
  }
}
