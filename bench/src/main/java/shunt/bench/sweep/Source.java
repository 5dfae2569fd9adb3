package shunt.bench.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import shunt.bench.sweep.rows.Subject;
import shunt.mapf.file.InputException;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;

/** The files of an instance: a map and then an agents file, or one file that holds both. */
record Source(List<Path> files) {
  private static final int FINGERPRINT_BYTES = 8;

  /** Returns the instances among files and folders, each once, in the order given. */
  static List<Source> find(List<Path> paths) throws InputException {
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
    for (Path other : others) {
      if (Files.isDirectory(other)) {
        throw new InputException(other, 0, "there is no instance in this folder");
      }
      if (!used.contains(absolute(other))) {
        throw new InputException(other, 0, "neither an agents file nor the map of one");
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

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
  }

  /** Reads the first agents, so that bad input shows before any run, and describes them. */
  Subject describe(int agents, int step) throws IOException {
    Graph graph = InstanceReader.read(files, agents).graph();
    int cells = graph instanceof Grid grid ? grid.width() * grid.height() : graph.vertexCount();
    Path agentsFile = absolute(agentsFile());
    int depth = agentsFile.getNameCount();
    String folder = depth > 1 ? agentsFile.getName(depth - 2).toString() : "";
    return new Subject(
        folder + "/" + stem(agentsFile),
        fingerprint(),
        step > 0 ? mapName() : folder,
        agents,
        step,
        graph.vertexCount(),
        cells - graph.vertexCount());
  }

  private String fingerprint() throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file : files) {
        digest.update(Files.readAllBytes(file));
      }
      // The letter keeps a spreadsheet from reading digits such as 12e45 as a number.
      return "h" + HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
  }
}
