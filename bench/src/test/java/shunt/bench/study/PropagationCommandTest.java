package shunt.bench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
  @TempDir Path folder;

  private DoubleStream column(String file, String rowPattern, int column) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(row -> row.matches(rowPattern))
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]));
  }

  @Test
  void writesTablesThatAddUpAndTheirPlots() throws IOException {
    BenchRun run =
        BenchRun.of(
            Stream.of(
                "propagation",
                "--instances=3",
                "--random-agents=4",
                "--warehouse-agents=2",
                "--time-limit=100",
                "--out",
                folder));
    assertEquals(0, run.code(), run.err());
    assertEquals(4 * 3 * 10, column("runs.csv", ".*,optimal,.*", 6).count());
    assertEquals(1, column("sizes.csv", "swap,shift,.*", 3).distinct().count());
    assertEquals(4, column("sizes.csv", "swap,traversal,.*", 3).distinct().count());
    assertEquals(
        100,
        column("shares.csv", "two-phase-stats,warehouse,follow,.*,propagations,.*", 5).sum(),
        0.1);
    assertEquals(4, column("variants.csv", ".*,baseline,.*", 8).sum());
    for (String plot : List.of("sizes-swap", "sizes-follow", "shares", "variants")) {
      assertTrue(Files.readString(folder.resolve(plot + ".svg")).contains("<svg"));
    }
  }

  @Test
  void intervalsFollowStudentsT() {
    Estimate estimate = Estimate.mean(DoubleStream.of(9, 10, 11));
    assertEquals(10 - 4.3027 / Math.sqrt(3), estimate.low(), 1e-3);
    assertEquals(4, Estimate.geometricMean(DoubleStream.of(1, 4, 16)).mean(), 1e-9);
  }

  @Test
  void refusesTooFewInstancesForAnInterval() {
    BenchRun run = BenchRun.of(Stream.of("propagation", "--instances=2", "--out", folder));
    assertEquals("shunt: --instances must be from 3 to 1000, not 2", run.err().strip());
  }
}
