package shunt.bench.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Row;

@EnabledOnOs(OS.LINUX)
class SweepRosMapTest extends SweepBench {
  private void writeFloor(String pixels) throws IOException {
    Files.writeString(instances.resolve("floor.pbm"), "P1 4 2 " + pixels);
    Files.writeString(
        instances.resolve("floor.yaml"),
        "{image: floor.pbm, resolution: 0.5, origin: [0, 0, 0], negate: 0, occupied_thresh: 0.65, free_thresh: 0.196}");
    Files.writeString(
        instances.resolve("robots.yaml"), "agents: [{start: [0.2, 0.2], goal: [1.7, 0.2]}]");
  }

  @Test
  void aRosMapIsSweptWithItsCellSize() throws IOException {
    writeFloor("0000 0000");
    Files.delete(instances.resolve("lane.agents"));
    assertEquals(0, sweep("--cell-size", 1).code());
    Row row = ResultFile.read(results).get(0);
    assertEquals(List.of("1 optimal"), outcomes());
    assertEquals(OptionalLong.of(1), row.answer().cost());
    assertTrue(row.subject().instance().endsWith("/robots@1m"), row.toString());
  }

  @Test
  void anotherCellSizeOrImageIsAnotherInstance() throws IOException {
    List<String> peer = solver("peer", "echo cost 4", "");
    writeFloor("0000 0000");
    assertTrue(
        sweep(peer).err().contains("robots.yaml: left out, as its ROS map needs --cell-size"));
    assertEquals(1, outcomes().size());
    sweep(peer, "--cell-size", 1);
    sweep(peer, "--cell-size", 0.5);
    sweep(peer, "--cell-size", 0.5);
    assertEquals(3, outcomes().size());
    writeFloor("0100 0000");
    sweep(peer, "--cell-size", 0.5);
    assertEquals(4, outcomes().size());
  }

  @Test
  void aCellSizeThatNothingUsesIsRefused() {
    assertEquals(2, sweep("--cell-size", 1).code());
  }
}
