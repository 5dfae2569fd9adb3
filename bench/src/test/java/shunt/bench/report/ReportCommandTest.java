package shunt.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shunt.bench.BenchRun;
import shunt.bench.sweep.rows.Fixture;

class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void onlyProofsWithinTheLimitAreSolved() throws IOException {
    assertShows(
        """
        | family | default |   peer |
        | ------ | ------: | -----: |
        | hall   |  0 of 1 | 0 of 1 |
        | yard   |  2 of 2 | 1 of 2 |
        | all    |  2 of 3 | 1 of 3 |
        """);
  }

  @Test
  void par2ChargesTwiceTheLimitForAFailure() throws IOException {
    assertShows("| yard   |    2.00 | 11.00 |\n| all    |    8.00 | 14.00 |\n");
  }

  @Test
  void aLadderShowsItsHighestRungAndFailsAboveItsEnd() throws IOException {
    assertShows("| maze |  2 (10) | 0 (0) |\n");
    assertShows("| maze |    7.67 | 20.00 |\n");
  }

  @Test
  void severalFilesReadAsOneAndARepeatedRunCountsOnce() throws IOException {
    List<String> lines = Fixture.text().lines().toList();
    Path first = Files.write(folder.resolve("a.csv"), lines.subList(0, 6));
    Path second =
        Files.write(
            folder.resolve("b.csv"),
            Stream.concat(lines.stream().limit(1), lines.stream().skip(4)).toList());
    assertEquals(report(runs(Fixture.text())).out(), report(first, second).out());
  }

  @Test
  void everyKindOfPlotIsOnThePageAndInAFile() throws IOException {
    Path page = folder.resolve("report.html");
    Path plots = folder.resolve("plots");
    assertEquals(0, report(runs(Fixture.text()), "--out", page, "--plots", plots).code());
    for (String name :
        List.of(
            "swap-10s-solved",
            "swap-10s-solved-yard",
            "swap-10s-success-agents-yard",
            "swap-10s-success-obstacles-yard",
            "swap-10s-success-density",
            "swap-10s-scatter-peer",
            "follow-makespan-0.5s-solved",
            "ladder-swap-10s-success-agents-maze")) {
      assertTrue(Files.readString(page).contains(Files.readString(plots.resolve(name + ".svg"))));
    }
    String scatter = Files.readString(plots.resolve("swap-10s-scatter-peer.svg"));
    assertTrue(scatter.contains("yard/b with 20 agents: 3.50 s and not proven"));
  }

  @Test
  void namesStayTextAndStayInTheFolder() throws IOException {
    String text = Fixture.text().replace(",peer,", ",../<script>|,").replace("yard", "<script>");
    Path runs = runs(text.replace("late,210,210", "late,209,209"));
    Path page = folder.resolve("report.html");
    Path markdown = folder.resolve("report.md");
    Path plots = folder.resolve("plots");
    assertEquals(1, report(runs, "--out", page, "--markdown", markdown, "--plots", plots).code());
    assertFalse(Files.readString(page).contains("<script"));
    assertTrue(Files.readString(page).contains("<li>&lt;script&gt;/b with 20 agents"));
    assertTrue(Files.readString(markdown).contains("| ../\\<script\\>\\| |"));
    assertTrue(Files.exists(plots.resolve("swap-10s-scatter-..__script__.svg")));
  }

  @Test
  void warmTimesAreMarkedWhereverTheyStand() throws IOException {
    Path runs = runs(Fixture.text(2));
    String tables = report(runs, "--baseline", "served").out();
    assertTrue(tables.contains("| family | served (warm) |    old |"), tables);
    assertFalse(tables.replace("served (warm)", "").contains("served"));
    assertEquals(1, tables.lines().filter(line -> line.startsWith("Times marked warm")).count());
    Path page = folder.resolve("report.html");
    report(runs, "--out", page);
    assertFalse(Files.readString(page).replace("served (warm)", "").contains("served"));
    report(runs, "--plots", folder);
    assertFalse(
        Files.readString(folder.resolve("swap-vanish-10s-solved.svg")).contains("whole process"));
  }

  @Test
  void aDelayOfZeroStretchesTheAxisDownToOne() throws IOException {
    report(runs(Fixture.text(2).replace("feasible,120,,", "feasible,920,90,")), "--plots", folder);
    assertTrue(
        Files.readString(folder.resolve("swap-10s-delay-agents-yard.svg")).contains(">1</text>"));
  }

  @Test
  void mistakesAreRefused() throws IOException {
    Path runs = runs(Fixture.text());
    assertEquals(2, report(runs, "--out", runs).code());
    assertEquals(Fixture.text(), Files.readString(runs));
    assertEquals(2, report(runs, "--baseline", "nobody").code());
    assertEquals(2, report(runs, "--plots", runs).code());
    assertEquals(2, report(runs("")).code());
  }

  private void assertShows(String text) throws IOException {
    String markdown = report(runs(Fixture.text())).out();
    assertTrue(markdown.contains(text), markdown);
  }

  private Path runs(String text) throws IOException {
    return Files.writeString(folder.resolve("runs.csv"), text);
  }

  private static BenchRun report(Object... arguments) {
    return BenchRun.of(Stream.concat(Stream.of("report"), Stream.of(arguments)));
  }
}
