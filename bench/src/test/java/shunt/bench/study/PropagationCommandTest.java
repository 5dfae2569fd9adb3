package shunt.bench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.bench.BenchRun;

class PropagationCommandTest {
  private static final Path DOCS = Path.of(System.getProperty("shunt.root"), "docs");

  @TempDir Path folder;

  private BenchRun run(String... options) {
    return BenchRun.of(
        Stream.concat(Stream.of("propagation", "--out", folder), Stream.of(options)));
  }

  private BenchRun small(String... options) {
    Stream<String> sizes =
        Stream.of("--instances=3", "--random-agents=4", "--obstacles=70", "--warehouse-agents=2");
    return run(Stream.concat(sizes, Stream.of(options)).toArray(String[]::new));
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  private DoubleStream column(String file, String rowPattern, int column) throws IOException {
    return lines(file).stream()
        .filter(row -> row.matches(rowPattern))
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]));
  }

  @Test
  void writesTablesThatAddUpAndTheirPlots() throws IOException {
    BenchRun run = small("--work-limit=1");
    assertEquals(0, run.code(), run.err());
    assertEquals(1 + 6 * 3 * (Setting.values().length - 1), lines("runs.csv").size());
    assertEquals(3, column("runs.csv", "warehouse,2,swap,.,baseline,optimal,.*", 6).count());
    assertEquals(1, column("sizes.csv", "swap,shift,.*", 3).distinct().count());
    assertEquals(4, column("sizes.csv", "swap,traversal,.*", 3).distinct().count());
    assertEquals(
        100,
        column("shares.csv", "two-phase-stats,warehouse,follow,.*,propagations,.*", 5).sum(),
        0.1);
    assertEquals(6, column("variants.csv", ".*,baseline,.*", 8).sum());
    for (String plot : List.of("sizes-swap", "sizes-follow", "shares", "variants")) {
      assertTrue(Files.readString(folder.resolve(plot + ".svg")).contains("<svg"));
    }
  }

  @Test
  void resumesWithTheMissingRunsOnlyAndRepeatsThemExactly() throws IOException {
    assertEquals(0, small("--work-limit=1", "--settings=grow-stats").code());
    List<String> whole = lines("runs.csv");
    List<String> families = lines("families.csv");
    Files.write(folder.resolve("runs.csv"), whole.subList(0, 8));

    assertEquals(0, small("--work-limit=1", "--settings=grow-stats", "--jobs=2").code());
    assertEquals(whole.subList(0, 8), lines("runs.csv").subList(0, 8));
    assertEquals(withoutSeconds(whole), withoutSeconds(lines("runs.csv")));
    assertEquals(families, lines("families.csv"));

    BenchRun other = small("--work-limit=2");
    assertTrue(other.err().contains("runs.csv: its runs have other agents"), other.err());
    assertEquals(withoutSeconds(whole), withoutSeconds(lines("runs.csv")));
  }

  private static List<String> withoutSeconds(List<String> rows) {
    return rows.stream().map(row -> row.replaceFirst("^((?:[^,]*,){7})[^,]*", "$1")).toList();
  }

  @Test
  void theClockCanTakeThePlaceOfTheBudget() throws IOException {
    assertEquals(0, small("--time-limit=0.001", "--settings=baseline").code());
    assertEquals(18, lines("runs.csv").stream().filter(row -> row.contains(",0.001s,")).count());
    assertFalse(small("--time-limit=0.001", "--settings=baseline").err().contains("measuring"));
  }

  @Test
  void theRecordedRowsGiveTheRecordedFilesAndThePagesTables() throws IOException {
    Path recorded = DOCS.resolve("results/study");
    for (String rows : List.of("runs.csv", "families.csv", "formulas.csv")) {
      Files.copy(recorded.resolve(rows), folder.resolve(rows));
    }
    assertEquals(0, run("--redraw").code());
    try (Stream<Path> files = Files.list(recorded)) {
      for (Path file : files.toList()) {
        assertEquals(Files.readAllLines(file), lines(file.getFileName().toString()), "" + file);
      }
    }
    List<String> figures =
        Files.readAllLines(DOCS.resolve("propagation.md")).stream()
            .filter(line -> line.matches("\\|[^|]*(\\| \\d[\\d .,:\\[\\]of]*){4,}\\|"))
            .toList();
    assertFalse(figures.isEmpty());
    List<String> tables = lines("tables.md");
    assertEquals(List.of(), figures.stream().filter(line -> !tables.contains(line)).toList());
  }

  @Test
  void namesTheLineOfARowThatContradictsAnother() throws IOException {
    Files.copy(DOCS.resolve("results/study/families.csv"), folder.resolve("families.csv"));
    Files.write(
        folder.resolve("runs.csv"),
        List.of(
            Files.readAllLines(DOCS.resolve("results/study/runs.csv")).get(0),
            "warehouse,8,swap,1,baseline,optimal,180,0.1,9,9,0,1000000,180,9,9,9",
            "warehouse,8,swap,1,bitwise,optimal,181,0.1,9,9,0,1000000,181,9,9,9"));
    String error = run("--redraw").err();
    assertTrue(error.contains("runs.csv:3: its cost or bound contradicts"), error);
  }

  @Test
  void refusesOptionsThatItCannotHonour() {
    assertEquals(
        "shunt: --instances must be from 3 to 1000, not 2", run("--instances=2").err().strip());
    assertEquals(
        "shunt: give --work-limit or --time-limit, not both",
        run("--work-limit=1", "--time-limit=1").err().strip());
    assertEquals(
        "shunt: --redraw runs nothing, so it takes no --jobs",
        run("--redraw", "--jobs=2").err().strip());
    assertTrue(run("--redraw").err().contains("there are no runs to draw"));
    assertTrue(run("--settings=h12").err().startsWith("shunt: --settings: "));
  }
}
