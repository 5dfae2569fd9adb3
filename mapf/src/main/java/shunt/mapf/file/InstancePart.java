package shunt.mapf.file;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;

/** What one file holds of an instance: the graph, the agents, or both. */
record InstancePart(
    Path file,
    @Nullable Graph graph,
    @Nullable AgentList agents,
    Scenario.@Nullable MapReference map) {

  static InstancePart read(Path path) throws ReadException {
    try (TextFile file = TextFile.open(path, TextFile.MAX_INSTANCE_LENGTH)) {
      Optional<InstanceFormat> format = InstanceFormat.of(file);
      if (format.isEmpty()) {
        String line = file.nextLine();
        throw file.error(
            line == null
                ? "the file is empty"
                : "no map or agents format that Shunt reads begins with " + Fields.quote(line));
      }
      return read(file, format.get());
    }
  }

  private static InstancePart read(TextFile file, InstanceFormat format) throws ReadException {
    Path path = file.path();
    return switch (format) {
      case MOVING_AI_MAP -> new InstancePart(path, GridText.readMovingAi(file), null, null);
      case PAPER_MAP ->
          new InstancePart(path, GridText.requireEnd(file, GridText.readCounted(file)), null, null);
      case PAPER_AGENTS -> new InstancePart(path, null, CountedAgents.PAPER.read(file), null);
      case SCENARIO -> {
        Scenario scenario = Scenario.read(file);
        yield new InstancePart(path, null, scenario.agents(), scenario.map());
      }
      case BGU -> readBgu(file);
      case YAML -> YamlInstance.read(file);
    };
  }

  private static InstancePart readBgu(TextFile file) throws ReadException {
    if (!file.requireLine("'Grid:'").equalsIgnoreCase("grid:")) {
      file.requireLine("'Grid:'");
    }
    Grid grid = GridText.readCounted(file);
    String line = file.requireLine("the line 'Agents:'");
    if (!line.equalsIgnoreCase("agents:")) {
      throw file.error(
          "expected 'Agents:' after " + grid.height() + " rows, not " + Fields.quote(line));
    }
    return new InstancePart(file.path(), grid, CountedAgents.BGU.read(file), null);
  }
}
