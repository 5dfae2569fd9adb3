package shunt.mapf.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shunt.mapf.file.Samples.BGU;
import static shunt.mapf.file.Samples.MAP;
import static shunt.mapf.file.Samples.PAPER_AGENTS;
import static shunt.mapf.file.Samples.PAPER_MAP;
import static shunt.mapf.file.Samples.ROADMAP;
import static shunt.mapf.file.Samples.SCENARIO;
import static shunt.mapf.file.Samples.YAML_GRID;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceErrorsTest {
  @TempDir Path folder;

  /** Checks the message for files named a and b. */
  private void assertRefused(String expected, String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve(files.isEmpty() ? "a" : "b"), text));
    }
    assertEquals(expected, message(files));
  }

  private String message(List<Path> files) {
    return assertThrows(InputException.class, () -> InstanceReader.read(files))
        .getMessage()
        .replace(folder + File.separator, "");
  }

  private String messageFor(byte[] bytes) throws IOException {
    return message(List.of(Files.write(folder.resolve("a"), bytes)));
  }

  @Test
  void brokenMaps() throws IOException {
    assertRefused("a:6: the row has 3 cells, but the header says 4", MAP.replace("T.@.", "T.@"));
    assertRefused(
        "a:6: unknown terrain '#' at x=2; free is one of .GSE, blocked one of @OTW",
        MAP.replace('@', '#'));
    assertRefused(
        "a:5: the map ends after 1 rows, but its header says 2", MAP.replace("T.@.\n", ""));
    assertRefused("a:7: the map goes on after the 2 rows of its header", MAP + "....");
    assertRefused("a:3: the header gives no width", MAP.replace("width 4\n", ""));
    assertRefused("a:3: the height is given twice", MAP.replace("width", "height"));
    assertRefused(
        "a:2: the row has 4 cells, but the header says 2; are width and height swapped?",
        PAPER_MAP.replace("2,4", "4,2"));
  }

  @Test
  void agentsThatDoNotFit() throws IOException {
    assertRefused(
        "b:2: the goal (1,3) of agent 0 is off the map of width 4 and height 2; with x and y"
            + " swapped it would be free (this format gives x (column), then y (row))",
        MAP,
        SCENARIO.replace("3\t1\t3.41", "1\t3\t3.41"));
    assertRefused(
        "b:3: the start (row 1, column 2) of agent 1 is blocked",
        PAPER_MAP,
        PAPER_AGENTS.replace("1,1,0,0", "1,2,0,0"));
    assertRefused(
        "b:3: agents 0 (line 2) and 1 share the start (row 0, column 0)",
        PAPER_MAP,
        PAPER_AGENTS.replace("1,1,0,0", "0,0,0,1"));
    assertRefused(
        "b:2: the scenario is for a map of width 8 and height 2, but a has width 4 and height 2",
        MAP,
        SCENARIO.replace("\t4\t", "\t8\t"));
    assertRefused(
        "a:10: the goal '7' of agent tram is no vertex of the roadmap",
        ROADMAP.replace("goal: 007", "goal: 7"));
  }

  @Test
  void brokenAgentsFiles() throws IOException {
    assertRefused("a:2: the file ends after 1 agents, but line 1 announces 2", "2\n0,0,1,3\n");
    assertRefused("a:10: the agents go on, but line 7 announces 2", BGU + "2,0,1,0,1");
    assertRefused("a:2: a column must be a whole number, not '1.5'", "1\n0,1.5,1,3\n");
    assertRefused("a:1: expected 'version 1', not 'version 2'", "version 2\n");
    assertRefused(
        "a:3: this row's map ('m.map', 4 x 2) is not that of line 2",
        SCENARIO.replaceFirst("m.map", "n.map"));
    assertRefused(
        "a:3: expected 9 fields between tabs or spaces (bucket, map, width, height, start x, start"
            + " y, goal x, goal y, length), not 8",
        SCENARIO.replace("\t2\n", ""));
  }

  @Test
  void filesThatMakeNoInstance() throws IOException {
    assertRefused("a: this is only a map; give its agents file as well", MAP);
    assertRefused("b: expected agents, but this is a second map", MAP, PAPER_MAP);
    assertRefused("b: expected a map, but this is a second agents file", SCENARIO, PAPER_AGENTS);
    assertRefused("b: this file holds a whole instance; give it alone", MAP, BGU);
    assertRefused("a:2: the map 'm.map' is not beside this file; give the map as well", SCENARIO);
    assertRefused("a:1: the file is empty", " \n");
    assertRefused("a:1: no map or agents format that Shunt reads begins with 'p cnf'", "p cnf");
    assertRefused("a:2: this is a plan, not an instance", Samples.JSON_PLAN);
    assertEquals("x: cannot read: no such file or folder", message(List.of(folder.resolve("x"))));
  }

  @Test
  void whatIsNotModelledIsRefusedByName() throws IOException {
    assertRefused(
        "a:3: Shunt does not model roadmaps without waiting (allow_wait_actions: false)",
        ROADMAP.replace("True", "False"));
    assertRefused(
        "a:4: Shunt does not model lists of conflicting edges (conflicts)",
        ROADMAP.replace("  edges:", "  conflicts: [[1], [0]]\n  edges:"));
    assertRefused(
        "a:10: Shunt does not model several possible goals (potentialGoals); give one goal",
        ROADMAP.replace("goal: 007", "potentialGoals: [A]"));
    assertRefused(
        "a:13: Shunt does not model 'dynamic_obstacles'; expected dimensions or obstacles",
        YAML_GRID + "  dynamic_obstacles: {a: [1, 1]}\n");
  }

  @Test
  void brokenYaml() throws IOException {
    assertRefused(
        "a:2: the roadmap must say 'undirected: true' or 'false'",
        ROADMAP.replace("  undirected: False\n", ""));
    assertRefused("a:5: two agents are named 'agent0'", YAML_GRID.replace("agent1", "agent0"));
    assertRefused(
        "a:11: the obstacle (1,2) is off the map of width 4 and height 2; with x and y swapped it"
            + " would fit",
        YAML_GRID.replace("[2, 1]", "[1, 2]"));
    assertRefused("a:13: not valid YAML: Duplicate field 'agents'", YAML_GRID + "agents: []\n");
    assertRefused(
        "a:14: a second document begins here; a file holds one", YAML_GRID + "---\n" + YAML_GRID);
    assertRefused(
        "a:3: not valid YAML: expected ',' or ']', but got <scalar>, while parsing a flow sequence from"
            + " line 2",
        "map:\n  obstacles: [[4, 2]\nagents: []\n");
  }

  @Test
  void aCodePageIsNotGuessed() throws IOException {
    assertEquals(
        "a:8: 'caf" + (char) 0xfffd + "' is in an unknown encoding; save the file as UTF-8",
        messageFor(ROADMAP.replace("tram", "café").getBytes(ISO_8859_1)));
  }

  @Test
  void sizesBeyondTheLimitsAreRefusedFromTheHeader() throws IOException {
    String tooLarge = "a map has 1 to 16777216 cells, not 65536 x 65536";
    assertRefused("a:3: " + tooLarge, "height 65536\nwidth 65536\nmap\n");
    assertRefused("a:1: " + tooLarge, "map: {dimensions: [65536, 65536]}");
    assertRefused("a:1: a file holds 0 to 100000 agents, not 2000000000", "2000000000\n");
    assertRefused("a:1: the number of agents 20000000000 is too large", "20000000000\n");
  }

  @Test
  void gzipBombsAndCutArchivesAreRefused() throws IOException {
    assertEquals(
        "a:2: the line is longer than 16778240 characters",
        messageFor(Samples.gzip(("2,4\n" + ".".repeat(17_000_000)).getBytes(UTF_8))));
    assertEquals(
        "a:1: more than 1048576 empty lines follow",
        messageFor(Samples.gzip(("2,4" + "\n".repeat(2_000_000)).getBytes(UTF_8))));
    assertEquals(
        "a:1: no value ends within the next 524288 characters",
        messageFor(Samples.gzip(("name: " + "x".repeat(2_000_000)).getBytes(UTF_8))));
    assertEquals(
        "a: cannot read: it ends too early; was it cut off?",
        messageFor(Arrays.copyOf(Samples.gzip(BGU.getBytes(UTF_8)), 30)));
  }
}
