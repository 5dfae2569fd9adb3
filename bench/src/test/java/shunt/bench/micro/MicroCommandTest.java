package shunt.bench.micro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.bench.BenchRun;

class MicroCommandTest {
  @TempDir Path folder;

  /** These runs measure nothing, so they need not wait for a JMH that does. */
  @BeforeAll
  static void shareTheMachine() {
    System.setProperty("jmh.ignoreLock", "true");
  }

  private static BenchRun briefly(Object... arguments) {
    return BenchRun.of(
        Stream.concat(
            Stream.of("micro", "--forks=0", "--warmups=0", "--iterations=1", "--seconds=0.001"),
            Stream.of(arguments)));
  }

  @Test
  void everyBenchmarkRuns() throws IOException {
    Path csv = folder.resolve("micro.csv");
    BenchRun run = briefly("-pinstance=warehouse", "-pagents=8", "-psize=8", "--out", csv);
    assertEquals(0, run.code(), run.err());
    List<String> names =
        BenchRun.of(Stream.of("micro", "--list"))
            .out()
            .lines()
            .filter(l -> !l.startsWith(" "))
            .toList();
    assertEquals(10, names.size());
    String results = Files.readString(csv);
    for (String name : names) {
      assertTrue(results.contains("\"shunt.bench.micro." + name + "\""), name);
    }
  }

  @Test
  void takesItsFormulasFromAnInstanceFile() {
    Path depot = Path.of(System.getProperty("shunt.root"), "examples", "depot.scen");
    BenchRun run = briefly("Encoding.", "-pagents=3", "-pencoding=SHIFT", "--instance", depot);
    assertEquals(0, run.code(), run.err());
    assertTrue(run.out().contains("depot.scen"));
  }

  @Test
  void refusesUnknownNamesAndValues() {
    assertEquals(
        "shunt: no benchmark's name holds 'Nil'; see --list", briefly("Nil").err().strip());
    assertEquals(2, briefly("Arena", "-prule=SWAP").code());
    BenchRun crowded = briefly("Arena", "-pagents=99");
    assertEquals(2, crowded.code());
    assertTrue(crowded.err().contains("there is room for 36 agents, not 99"), crowded.err());
  }
}
