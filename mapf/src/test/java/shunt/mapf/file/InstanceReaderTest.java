package shunt.mapf.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static shunt.mapf.file.Samples.BGU;
import static shunt.mapf.file.Samples.MAP;
import static shunt.mapf.file.Samples.PAPER_AGENTS;
import static shunt.mapf.file.Samples.PAPER_MAP;
import static shunt.mapf.file.Samples.ROADMAP;
import static shunt.mapf.file.Samples.SCENARIO;
import static shunt.mapf.file.Samples.YAML_GRID;
import static shunt.mapf.file.Samples.describe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.mapf.model.Instance;

class InstanceReaderTest {
  private static final String EXPECTED = describe(Samples.TWO_AGENTS);

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static String read(Path... files) throws InputException {
    return describe(InstanceReader.read(List.of(files)));
  }

  private void assertReadHoweverSaved(String expected, String text, Path... others)
      throws IOException {
    for (Map.Entry<String, byte[]> way : Samples.savedAs(text).entrySet()) {
      Path file = Files.write(folder.resolve("saved"), way.getValue());
      assertEquals(expected, others.length == 0 ? read(file) : read(file, others[0]), way.getKey());
    }
  }

  @Test
  void everyFormatIsReadHoweverItWasSavedAndInEitherOrder() throws IOException {
    assertReadHoweverSaved(EXPECTED, MAP, file("a", SCENARIO));
    assertReadHoweverSaved(EXPECTED, SCENARIO, file("b", MAP));
    assertReadHoweverSaved(EXPECTED, PAPER_MAP, file("c", PAPER_AGENTS));
    assertReadHoweverSaved(EXPECTED, PAPER_AGENTS, file("d", PAPER_MAP));
    assertReadHoweverSaved(EXPECTED, BGU);
    assertReadHoweverSaved(EXPECTED, YAML_GRID);
    assertReadHoweverSaved("A>b c b c>007 |A>007", ROADMAP);
  }

  @Test
  void headersMayVary() throws IOException {
    Path map = file("m", "WIDTH\t4\n\nHeight:  2\nType Octile\nMAP\n....\n\nO.W.\n");
    assertEquals(EXPECTED, read(map, file("s", SCENARIO.replace("version 1", "Version 1.0"))));
    assertEquals(EXPECTED, read(map, file("s", SCENARIO.replace("version 1\n", ""))));
    assertEquals(EXPECTED, read(map, file("a", "2\n0, 0, 1, 3,\n1;1;0;0;\n")));
    assertEquals(EXPECTED, read(file("b", BGU.replace("7\nGrid:", "GRID:"))));
  }

  @Test
  void yamlMayBeJsonOrHoldRemarks() throws IOException {
    String json =
        """
        {"map": {"dimensions": [4, 2], "obstacles": [[0, 1], [2, 1]]},
        \t"agents": [{"start": [0, 0], "goal": [3, 1]}, {"start": [1, 1], "goal": [0, 0]}]}""";
    assertEquals(EXPECTED, read(file("j", json)));
    assertEquals(EXPECTED, read(file("y", "# a note\n---\ncomment: {by: us}\n" + YAML_GRID)));
  }

  @Test
  void roadmapsMayBeUndirectedAndListVerticesOrLoops() throws IOException {
    String undirected = "roadmap: {edges: [[a, b]], undirected: yes, vertices: {c: [0, 1]}}\n";
    assertEquals("a>b b>a |c>c", read(file("u", undirected + "agents: [{start: c, goal: c}]")));
    String loops =
        "roadmap: {undirected: no, allow_wait_actions: no, edges: [[a, a], [a, b], [b, b]]}\n";
    assertEquals("a>b |a>b", read(file("l", loops + "agents: [{start: a, goal: b}]")));
  }

  @Test
  void anAgentsFileAloneFindsItsMap() throws IOException {
    file("my map 2.map", MAP);
    for (String name : List.of("my map 2.map", "maps/my map 2.map", "C:\\maps\\my map 2.map")) {
      String scenario = SCENARIO.replace("m.map", name);
      assertEquals(EXPECTED, read(file("s.scen", scenario)));
      assertEquals(EXPECTED, read(file("s.scen", scenario.replace('\t', ' '))));
    }
    file("sub/m.map.gz", MAP);
    assertEquals(EXPECTED, read(file("s.scen", SCENARIO.replace("m.map", "sub/m.map"))));
    file("p.map", PAPER_MAP);
    assertEquals(EXPECTED, read(file("p.agents", PAPER_AGENTS)));
  }

  @Test
  void onlyTheAgentsAskedForNeedFit() throws IOException {
    List<Path> files = List.of(file("m", MAP), file("a", "2\n0,0,1,3\n0,0,9,9\n"));
    assertEquals(Samples.TWO_AGENTS.agents().subList(0, 1), InstanceReader.read(files, 1).agents());
    assertEquals(2, InstanceReader.countAgents(files));
    assertEquals(
        "the file ends after 2 agents, but 3 are asked for",
        assertThrows(InputException.class, () -> InstanceReader.read(files, 3)).problem());
  }

  @Test
  void aFolderIsSortedIntoInstances() throws IOException {
    file("README.md", "# Notes\nagents: are listed here\n");
    file("plan.yaml", Samples.YAML_PLAN);
    file("plan.json", Samples.JSON_PLAN);
    file("results.csv", Samples.TRACKER_PLAN);
    file(".git/bgu", BGU);
    assertEquals(
        List.of(
            List.of(file("bgu", BGU)),
            List.of(file("m.map", MAP), file("m-1.scen", SCENARIO)),
            List.of(file("sub/p.map", PAPER_MAP), file("sub/p.agents", PAPER_AGENTS)),
            List.of(file("z.yaml", ROADMAP))),
        InstanceReader.findInstances(folder));
  }

  @Test
  void thePublicBenchmarksAreRead() throws IOException {
    Path data = Path.of(System.getProperty("shunt.root"), "..", "shared", "data");
    assumeTrue(Files.isDirectory(data), "the benchmark data is absent");
    assertEquals(550, InstanceReader.findInstances(data.resolve("paper")).size());
    Instance instance =
        InstanceReader.read(List.of(data.resolve("movingai/den520d-random-1.scen")));
    assertEquals(28_178, instance.graph().vertexCount());
    assertEquals(1000, instance.agents().size());
  }
}
