package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shunt.mapf.cli.ProgramRun;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.model.Agent;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;

class GenerateCommandTest {
  @TempDir Path folder;

  private ProgramRun run(String options) {
    return ProgramRun.of(
        Stream.concat(
                Stream.of("generate", "--out", folder.resolve("made")),
                Arrays.stream(options.split(" ")))
            .toArray());
  }

  private Instance generate(String options) throws IOException {
    assertEquals(0, run(options).code());
    return InstanceReader.read(List.of(folder.resolve("made.scen")));
  }

  @Test
  void aRandomGridHasItsShareOfObstaclesAndDistinctReachableGoals() throws IOException {
    Instance instance = generate("random --size 50 --obstacles 60 -k 120 --seed 3");
    assertEquals(1000, instance.graph().vertexCount());
    assertEquals(120, instance.agents().stream().map(Agent::goal).distinct().count());
    assertTrue(
        Problem.whole(instance, ConflictRule.SWAP).shortestMakespan() < Distances.UNREACHABLE);
  }

  @Test
  void aSeedFixesTheInstanceAndFewerAgentsAreItsFirst() throws IOException {
    List<Agent> many = generate("random -k 30 --seed 1").agents();
    assertEquals(many.subList(0, 10), generate("random -k 10 --seed 1").agents());
    assertNotEquals(many, generate("random -k 30 --seed 2").agents());
  }

  @Test
  void aWarehouseHasThePapersLayoutAndAgentsThatCrossIt() throws IOException {
    Instance instance = generate("warehouse -k 36");
    String shelves = "..@@@@@.@@@@@.@@@@@..\n";
    assertEquals(
        "type octile\nheight 9\nwidth 21\nmap\n"
            + (shelves + ".".repeat(21) + "\n" + shelves).repeat(3),
        Files.readString(folder.resolve("made.map")));
    Grid grid = (Grid) instance.graph();
    assertTrue(
        instance.agents().stream()
            .allMatch(agent -> Math.abs(grid.x(agent.start()) - grid.x(agent.goal())) >= 18));
    assertEquals(
        30 * 57 - 900,
        generate("warehouse --rows 30 --columns 57 --placement anywhere").graph().vertexCount());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "warehouse -k 37 | there is room for 36 agents, not 37",
        "random --obstacles 100 | there is room for 0 agents, not 20",
        "random --obstacles NaN | obstacles must be from 0 to 100 percent",
        "random --size 100000 | a grid has 1 to 16777216 cells, not 100000 x 100000",
        "warehouse --size 12 | a warehouse has 3, 6, 9, ... rows and 9, 15, 21, ... columns, not 12 and 12",
        "warehouse --obstacles 5 | --obstacles applies only to random, --placement only to warehouse"
      })
  void refusesWhatItCannotMake(String options, String message) {
    assertEquals(ProgramRun.refusal(message), run(options));
    assertFalse(Files.exists(folder.resolve("made.map")));
  }
}
