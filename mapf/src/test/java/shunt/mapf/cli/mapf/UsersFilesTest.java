package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.cli.ProgramRun;
import shunt.mapf.file.InstanceReader;

/** Files as other tools and people write them. In each, one agent moves one cell to the right. */
class UsersFilesTest {
  private static final String ROW = "0\tlane.map\t2\t1\t0\t0\t1\t0";
  private static final String YAML =
      "map:\n  dimensions: [2, 1]\nagents:\n- name: a\n  start: [0, 0]\n  goal: [1, 0]\n";

  @TempDir Path folder;

  @BeforeEach
  void writeTheMap() throws IOException {
    write("lane.map", "type octile\nheight 1\nwidth 2\nmap\n..\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Checks that a run gives cost 1, and returns its warnings. */
  private String costsOne(Object... args) {
    ProgramRun run = ProgramRun.of(args);
    assertEquals(0, run.code(), run.err());
    assertTrue(run.out().contains("sum of costs  1\n"), run.out());
    return run.err().replace(folder + File.separator, "");
  }

  private String solved(String text) throws IOException {
    return costsOne("solve", write("i", text));
  }

  private String refused(String text) throws IOException {
    ProgramRun run = ProgramRun.of("solve", write("lane.agents", text));
    assertEquals(2, run.code(), text);
    return run.err();
  }

  @Test
  void aScenarioMayLackItsLengthsOrBeQuoted() throws IOException {
    String quoted = "\"" + (ROW + "\t1").replace("\t", "\"\t\"") + "\"";
    for (String text :
        List.of(
            "version 1\n" + ROW,
            ROW.replace('\t', ' '),
            "\"version 1\"\n" + quoted,
            "\"version\",\"1\"\n" + quoted.replace('\t', ','),
            "version 1;;;;;;;;\n" + quoted.replace('\t', ';') + "\n;;;;;;;;\n",
            "version 1\n" + quoted.replace('\t', ' '))) {
      assertEquals("", solved(text), text);
    }
  }

  @Test
  void furtherColumnsOfAScenarioGetAWarning() throws IOException {
    for (String row :
        List.of(ROW + "\t1\t5", ROW.replace('\t', ' ') + " 1 5 7", ROW + "\t1\tnote")) {
      assertEquals(
          "shunt: warning: i:2: ignoring the fields after the ninth, the length\n",
          solved("version 1\n" + row));
    }
  }

  @Test
  void aKeyThatCarriesNothingGetsAWarning() throws IOException {
    assertEquals(
        "shunt: warning: i:7: ignoring the key 'dynamic_obstacles'\n",
        solved(YAML + "dynamic_obstacles: {}"));
    assertEquals(
        "shunt: warning: i:2: ignoring the key 'ID_Map'\n",
        solved(YAML.replace("map:", "map:\n  ID_Map: 0")));
    assertEquals(
        "shunt: warning: i:7: ignoring the key 'nmae'; did you mean 'name'?\n",
        solved(YAML + "  nmae: b"));
    for (String extra :
        List.of("  speed: 1", "  start_time: 0", "  waypoints: []", "seed: 7", "image: a.png")) {
      assertTrue(solved(YAML + extra).startsWith("shunt: warning: i:7: ignoring the key"), extra);
    }
  }

  @Test
  void aKeyThatWouldChangeTheProblemIsRefused() throws IOException {
    for (String extra :
        List.of(
            "dynamic_obstacles: {a: [{x: 1, y: 0, t: 1}]}",
            "  speed: 2",
            "  startTime: 3",
            "  waypoints: [[0, 0]]",
            "obstacles: [[1, 0]]",
            "diagonal: true")) {
      assertTrue(refused(YAML + extra).contains(":7: Shunt does not model"), extra);
    }
    String misspelt = refused(YAML.replace("map:", "map:\n  obstcles: [[1, 0]]"));
    assertTrue(misspelt.endsWith("did you mean 'obstacles'?\n"), misspelt);
  }

  @Test
  void theLeaguesMapsAreReadButItsAgentsHaveNoGoals() throws IOException {
    write("lane.map", "type octile\nheight 1\nwidth 2\nmap\nSE\n");
    assertEquals("", solved("version 1\n" + ROW));
    for (String agents : List.of("# exported\n1\n0\n", "2\n0\n1\n")) {
      assertTrue(refused(agents).contains("the agents file has no goals"), agents);
    }
  }

  @Test
  void noBreakSpacesAreSpaces() throws IOException {
    assertEquals("", solved(YAML.replace(' ', (char) 0xa0)));
    assertEquals("", solved(("version 1\n" + ROW).replace('\t', (char) 0xa0)));
  }

  @Test
  void jsonMayHaveCommentsSpareCommasAndPythonsNaN() throws IOException {
    Path plan = write("plan", "// exported\n{\"paths\": [[[0, 0], [1, 0],],], \"gap\": NaN,}");
    costsOne("validate", write("i", YAML), "--plan", plan);
  }

  @Test
  void aCommentMayBeInAnyCodePage() throws IOException {
    byte[] text = ("# \302\201\377\n" + YAML).getBytes(StandardCharsets.ISO_8859_1);
    costsOne("solve", Files.write(folder.resolve("i"), text));
  }

  @Test
  void aMistypedVertexGetsAHint() throws IOException {
    String message =
        refused(
            "roadmap: {undirected: true, edges: [[north, south]]}\nagents: [{start: NORTH, goal: south}]");
    assertTrue(message.endsWith("is no vertex of the roadmap; did you mean 'north'?\n"), message);
  }

  @Test
  void stepsMayHaveAnOrientation() throws IOException {
    Path plan = write("plan", "0:(0,0,X_PLUS),\n1:(1,0,Y_MINUS),\n");
    costsOne("validate", write("i", YAML), "--plan", plan);
  }

  @Test
  void ourYamlIsReadBackWhateverTheNames() throws IOException {
    for (String name :
        List.of(
            "x".repeat(1100),
            "y".repeat(600_000),
            "\\n".repeat(600),
            "a: b #c",
            "",
            "~",
            "1e3",
            "\\u0085")) {
      String agent = "{\"name\": \"" + name + "\", \"start\": [0, 0], \"goal\": [1, 0]}";
      Path instance =
          write("i", "{\"map\": {\"dimensions\": [2, 1]}, \"agents\": [" + agent + "]}");
      Path plan = folder.resolve("plan.yaml");
      costsOne("solve", instance, "--out", plan);
      costsOne("validate", instance, "--plan", plan);
    }
  }

  @Test
  void theOverlongKeysThatTheFirstReleaseWroteAreRead() throws IOException {
    String states = ":\n    - x: 0\n      y: 0\n      t: 0\n    - x: 1\n      y: 0\n      t: 1\n";
    for (String name : List.of("x".repeat(1100), "\"" + "a b".repeat(3000) + "\"")) {
      Path instance = write("i", YAML.replace("name: a", "name: " + name));
      for (String lineEnd : List.of("\n", "\r\n", "\n\n")) {
        String plan = ("schedule:\n  " + name + states).replace("\n", lineEnd);
        costsOne("validate", instance, "--plan", write("plan", plan));
      }
    }
  }

  @Test
  void aScheduleInAFolderIsNoInstance() throws IOException {
    Path instance = write("i.yaml", YAML);
    costsOne("solve", instance, "--out", folder.resolve("run.schedule"));
    assertEquals(List.of(List.of(instance)), InstanceReader.findInstances(folder));
  }
}
