package shunt.bench.sweep.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shunt.bench.sweep.process.Scratch;
import shunt.mapf.model.Agent;
import shunt.mapf.model.Grid;

/** An instance in the format that nearly every solver reads. */
record MovingAiFiles(Path map, Path scenario) {
  private static final String MAP_NAME = "instance.map";

  static MovingAiFiles in(Scratch scratch) {
    return new MovingAiFiles(scratch.file(MAP_NAME), scratch.file("instance.scen"));
  }

  void write(Grid grid, List<Agent> agents) throws IOException {
    Files.writeString(map, mapText(grid));
    Files.writeString(scenario, scenarioText(grid, agents));
  }

  private static String mapText(Grid grid) {
    StringBuilder text = new StringBuilder("type octile\nheight ").append(grid.height());
    text.append("\nwidth ").append(grid.width()).append("\nmap\n");
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        text.append(grid.isFree(x, y) ? '.' : '@');
      }
      text.append('\n');
    }
    return text.toString();
  }

  // The last column is an eight-connected distance, of no use to a four-connected solver.
  private static String scenarioText(Grid grid, List<Agent> agents) {
    StringBuilder text = new StringBuilder("version 1\n");
    for (Agent agent : agents) {
      String start = grid.x(agent.start()) + "\t" + grid.y(agent.start());
      String goal = grid.x(agent.goal()) + "\t" + grid.y(agent.goal());
      text.append(
          Stream.of(0, MAP_NAME, grid.width(), grid.height(), start, goal, 0)
              .map(String::valueOf)
              .collect(Collectors.joining("\t", "", "\n")));
    }
    return text.toString();
  }
}
