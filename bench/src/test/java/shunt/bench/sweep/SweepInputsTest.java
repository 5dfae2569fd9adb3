package shunt.bench.sweep;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.bench.BenchRun;
import shunt.bench.sweep.instances.Source;
import shunt.mapf.file.InputException;

@EnabledOnOs(OS.LINUX)
class SweepInputsTest extends SweepBench {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "instance,agents,optimum\nlane,3,#\n,,\n",
        "Instance;Agents;Optimum\r\nlane;3;#\r\n",
        "instance\tagents\toptimum\nlane.agents\t3.0\t#.0\n",
        "sep=;\ninstance;agents;Conflicts;optimum\nlane;3;Follow;9\nlane;3;SWAP;#\n",
        "instance,agents,At Goal,optimum\nlane,3,vanish,1\nlane,3,,#\n"
      })
  void aTableOfOptimaCountsHoweverItWasSaved(String table) throws IOException {
    List<String> peer = solver("peer", "echo cost 4", "");
    Path optima = write("optima.csv", table.replace("#", "4"));
    assertEquals(0, sweep(peer, "--expected", optima).code());
    Files.writeString(optima, table.replace("#", "5"), UTF_16);
    BenchRun run = sweep(peer, "--expected", optima);
    assertTrue(
        run.err().contains("the expected table says that the cost is at least 5"), run.err());
  }

  @Test
  void noColumnOfOptimaIsPassedOverInSilence() throws IOException {
    List<String> peer = solver("peer", "echo cost 4", "");
    BenchRun misspelt =
        sweep(
            peer,
            "--expected",
            write("a.csv", "instance,agents,conflict,optimum\nlane,3,follow,5\n"));
    assertEquals(2, misspelt.code());
    assertTrue(
        misspelt.err().contains("a.csv:1: unknown column 'conflict'; did you mean 'conflicts'?"),
        misspelt.err());
    BenchRun extra =
        sweep(peer, "--expected", write("b.csv", "instance,agents,source,optimum\nlane,3,me,4\n"));
    assertEquals(0, extra.code());
    assertTrue(extra.err().matches("(?s)shunt: warning: .*b.csv:1: .*'source'.*"), extra.err());
  }

  @Test
  void laddersAndSuitesNameTheirMapsFreely() throws IOException {
    List<String> peer = solver("peer", "echo cost $1", "{count}");
    sweep(peer, "--ladder", write("steps.csv", "Map;Step\nmaps/lane.map;2.0\n"));
    sweep(
        peer,
        "--suite",
        write("suite.csv", "map,Few,many\nlane,1,3\nlane,,2\n"),
        "--suite-column=Few");
    assertEquals(List.of("2 optimal", "1 optimal"), outcomes());
  }

  @Test
  void aRowWithNoNameIsRefused() throws IOException {
    assertTrue(
        sweep("--suite", write("a.csv", "map,agents\n,2\n"))
            .err()
            .contains("a.csv:2: map: expected a name"));
    assertTrue(
        sweep("--expected", write("b.csv", "instance,agents,optimum\n,3,4\n"))
            .err()
            .contains("b.csv:2: instance: expected a name"));
  }

  @Test
  void aMapStandsForTheAgentsFilesBesideIt() throws IOException {
    Path map = instances.resolve("lane.map");
    Path own = instances.resolve("lane.agents");
    Path scenario =
        Files.writeString(
            instances.resolve("other.scen"), "version 1\n0\tlane.map\t4\t2\t0\t0\t1\t0\t1\n");
    Path second = Files.copy(map, instances.resolve("second.map"));
    Path secondAgents = Files.copy(own, instances.resolve("second.agents"));
    assertEquals(
        Stream.of(List.of(map, own), List.of(map, scenario), List.of(second, secondAgents))
            .map(Source::new)
            .toList(),
        Source.find(List.of(map, second)));
    Path lonely = Files.copy(map, instances.resolve("lonely.map"));
    assertThrows(InputException.class, () -> Source.find(List.of(lonely)));
  }

  @Test
  void aPastedDefinitionMeansWhatATypedOneDoes() throws IOException {
    List<String> typed = solver("peer", "echo cost $1", "{count}");
    sweep("-k", 1, typed);
    BenchRun run =
        sweep(
            "-k",
            2,
            "--solver",
            "\ufeff" + typed.get(1) + "\r",
            "--cost-pattern",
            typed.get(3) + "\r\n");
    assertEquals(List.of("1 optimal", "2 optimal"), outcomes(), run.err());
  }
}
