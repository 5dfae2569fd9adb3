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

  private static BenchRun tables(Path file) {
    return BenchRun.of(Stream.of("micro", "tables", file));
  }

  @Test
  void everyBenchmarkRuns() throws IOException {
    Path csv = folder.resolve("micro.csv");
    BenchRun run = briefly("-pinstance=warehouse", "-pagents=8", "--out", csv);
    assertEquals(0, run.code(), run.err());
    List<String> names =
        BenchRun.of(Stream.of("micro", "--list"))
            .out()
            .lines()
            .filter(l -> !l.startsWith(" "))
            .toList();
    assertEquals(9, names.size());
    String results = Files.readString(csv);
    String tables = tables(csv).out();
    for (String name : names) {
      assertTrue(results.contains("\"shunt.bench.micro." + name + "\""), name);
      assertTrue(tables.contains(name + "\n\n| "), name);
    }
  }

  @Test
  void takesItsFormulasFromAnInstanceFile() {
    Path depot = Path.of(System.getProperty("shunt.root"), "examples", "depot.scen");
    BenchRun run =
        briefly("ConflictEncodings", "-pagents=3", "-pencoding=SHIFT", "--instance", depot);
    assertEquals(0, run.code(), run.err());
    assertTrue(run.out().contains("depot.scen"));
  }

  @Test
  void poolsTheRoundsOfAllForks() throws IOException {
    Path csv = folder.resolve("forks.csv");
    String options = "--forks=2 --warmups=0 --iterations=2 --seconds=0.001";
    String words = "micro SwapAndFollow -pagents=2 -prule=SWAP -pwatched=true " + options;
    BenchRun run =
        BenchRun.of(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of("--out", csv)));
    assertEquals(0, run.code(), run.err());
    assertEquals(
        List.of("4"),
        Files.readAllLines(csv).stream().skip(1).map(l -> l.split(",", -1)[3]).toList());
  }

  @Test
  void drawsEachTimeAgainstTheFirstOfItsRule() throws IOException {
    String csv =
        """
        "Benchmark","Score","Score Error (99.9%)","Unit","Param: agents","Param: rule","Param: watched"
        "shunt.bench.micro.B.run",2000,100,"us/op",10,SWAP,false
        "shunt.bench.micro.B.run:gc.count",3,NaN,"counts",10,SWAP,false
        "shunt.bench.micro.B.run",3000,30,"us/op",10,SWAP,true
        "shunt.bench.micro.B.run",12.345,NaN,"us/op",10,FOLLOW,false
        """;
    Path file = Files.writeString(folder.resolve("b.csv"), csv);
    assertEquals(
        """
        B.run

        | watched | swap | follow |
        | --- | --- | --- |
        | false | 2.00 ms ± 5.0% (1.00) | 12.3 µs (1.00) |
        | true | 3.00 ms ± 1.0% (1.50) |  |

        """,
        tables(file).out());
    Files.writeString(file, csv.replace("3000", "fast"));
    assertEquals(2, tables(file).code());
    assertTrue(tables(file).err().contains("b.csv:4"), tables(file).err());
  }

  @Test
  void attributionIsRedrawnFromItsRounds() {
    Path csv = folder.resolve("rounds.csv");
    BenchRun run =
        BenchRun.of(
            Stream.of(
                "micro",
                "attribution",
                "--trials=3",
                "--warmups=0",
                "--iterations=1",
                "--out",
                csv));
    assertEquals(0, run.code(), run.err());
    assertEquals("attribution\n\n" + run.out() + "\n", tables(csv).out());
  }

  @Test
  void aTrialCountsOnceByItsMedian() throws IOException {
    // Off takes 1, 2 and 4 times as long: log 2, give or take 4.303 log 2 over the root of 3.
    String csv =
        """
        trial,erased_us,off_us,on_us
        1,10,10,30
        1,20,20,60
        1,10,900,30
        2,10,20,30
        3,10,40,30
        """;
    String table = tables(Files.writeString(folder.resolve("rounds.csv"), csv)).out();
    assertTrue(table.contains("| off | +100.0% | -64.3% to +1019.0% |"), table);
    assertTrue(table.contains("| on | +200.0% | +200.0% to +200.0% |"), table);
  }

  @Test
  void refusesUnknownNamesAndValues() {
    assertEquals(
        "shunt: no benchmark's name holds 'Nil'; see --list", briefly("Nil").err().strip());
    assertEquals(2, briefly("Arena", "-prule=SWAP").code());
    assertEquals(
        "shunt: 'attribution' must come right after 'micro'", briefly("attribution").err().strip());
    BenchRun crowded = briefly("Arena", "-pagents=99");
    assertEquals(2, crowded.code());
    assertTrue(crowded.err().contains("there is room for 36 agents, not 99"), crowded.err());
  }
}
