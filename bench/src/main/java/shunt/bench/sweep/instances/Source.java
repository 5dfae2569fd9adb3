package shunt.bench.sweep.instances;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import shunt.bench.sweep.process.Hash;
import shunt.bench.sweep.rows.Subject;
import shunt.mapf.file.InputException;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.file.ReadOptions;
import shunt.mapf.io.Json;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/**
 * The files of an instance: a map and then an agents file, or one file that holds both.
 *
 * @param cellSize in metres, for a ROS map
 */
public record Source(List<Path> files, OptionalDouble cellSize) {
  private static final int FINGERPRINT_BYTES = 8;

  /** Names files that need no cell size, or have none yet. */
  public Source(List<Path> files) {
    this(files, OptionalDouble.empty());
  }

  /**
   * Returns the instances among files and folders, each once. A map that no given agents file uses
   * stands for all those beside it that do.
   */
  public static List<Source> find(List<Path> paths) throws IOException {
    if (paths.size() == 2 && paths.stream().allMatch(Files::isRegularFile)) {
      // As for solve, a map and an agents file need not lie together.
      boolean mapFirst = !listsAgents(paths.get(0));
      if (mapFirst == listsAgents(paths.get(1))) {
        return List.of(new Source(mapFirst ? paths : List.of(paths.get(1), paths.get(0))));
      }
    }
    List<Source> sources = new ArrayList<>();
    Set<Path> used = new LinkedHashSet<>();
    List<Path> others = new ArrayList<>();
    for (Path path : paths) {
      List<List<Path>> instances = InstanceReader.findInstances(path);
      for (List<Path> files : instances) {
        if (used.add(absolute(files.get(files.size() - 1)))) {
          used.add(absolute(files.get(0)));
          sources.add(new Source(files));
        }
      }
      if (instances.isEmpty()) {
        others.add(path);
      }
    }
    Neighbours neighbours = new Neighbours();
    for (Path other : others) {
      if (Files.isDirectory(other)) {
        throw new InputException(other, 0, "there is no instance in this folder");
      }
      if (used.add(absolute(other))) {
        List<List<Path>> instances = neighbours.using(other);
        if (instances.isEmpty()) {
          throw new InputException(
              other, 0, "neither an agents file nor the map of one in its folder");
        }
        instances.forEach(files -> sources.add(new Source(files)));
      }
    }
    return sources;
  }

  private static boolean listsAgents(Path file) {
    try {
      return InstanceReader.countAgents(List.of(file)) >= 0;
    } catch (InputException noAgentsFile) {
      return false;
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  Path agentsFile() {
    return files.get(files.size() - 1);
  }

  String mapName() {
    return stem(files.get(0));
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
  }

  boolean needsCellSize() throws InputException {
    return files.size() == 2 && InstanceReader.needsCellSize(files.get(0));
  }

  /** Reads the instance with its first agents. */
  public Instance read(int agents) throws InputException {
    return InstanceReader.read(files, options(agents));
  }

  private ReadOptions options(int agents) {
    ReadOptions options = ReadOptions.defaults().withAgents(agents);
    return cellSize.isPresent() ? options.withCellSize(cellSize.getAsDouble()) : options;
  }

  /** Reads the first agents, so that bad input shows before any run, and describes them. */
  Subject describe(int agents, int step, boolean familyIsMap, Consumer<String> notes)
      throws IOException {
    Graph graph = InstanceReader.read(files, options(agents).withWarnings(notes)).graph();
    int cells = graph instanceof Grid grid ? grid.width() * grid.height() : graph.vertexCount();
    Path agentsFile = absolute(agentsFile());
    int depth = agentsFile.getNameCount();
    String folder = depth > 1 ? agentsFile.getName(depth - 2).toString() : "";
    String size = cellSize.isPresent() ? "@" + Json.decimal(cellSize.getAsDouble()) + "m" : "";
    return new Subject(
        folder + "/" + stem(agentsFile) + size,
        fingerprint(graph),
        familyIsMap ? mapName() : folder,
        agents,
        step,
        graph.vertexCount(),
        cells - graph.vertexCount());
  }

  private String fingerprint(Graph graph) throws IOException {
    Hash hash = new Hash();
    for (Path file : files) {
      hash.add(Files.readAllBytes(file));
    }
    // A ROS map's cells depend on its image and the cell size, which are in neither file.
    if (cellSize.isPresent() && graph instanceof Grid grid) {
      BitSet free = new BitSet();
      for (int vertex = 0; vertex < grid.vertexCount(); vertex++) {
        free.set(grid.y(vertex) * grid.width() + grid.x(vertex));
      }
      hash.add(
          ByteBuffer.allocate(12).putDouble(cellSize.getAsDouble()).putInt(grid.width()).array());
      hash.add(free.toByteArray());
    }
    return hash.text('h', FINGERPRINT_BYTES);
  }
}
