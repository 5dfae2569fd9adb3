package shunt.mapf.file.instance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shunt.mapf.format.InstancePart;
import shunt.mapf.io.text.ReadException;

/** Finds the map that belongs to an agents file. */
public final class MapFinder {
  private MapFinder() {}

  /**
   * Looks for the map that a scenario names: as written, from the scenario's folder, and then
   * without its folders. Agents that name no map take the map of their own file's stem, or else a
   * ROS map.
   */
  public static Optional<Path> find(InstancePart agents) {
    String name = expectedName(agents).replace('\\', '/');
    for (String candidate : List.of(name, name.substring(name.lastIndexOf('/') + 1))) {
      for (String suffix : List.of("", ".gz", ".map", ".map.gz")) {
        Optional<Path> map = sibling(agents.file(), candidate + suffix);
        if (map.isPresent()) {
          return map;
        }
      }
    }
    return agents.map() == null ? findRosMap(agents.file()) : Optional.empty();
  }

  /**
   * Takes the ROS map with the longest stem that begins the agents file's name, or the only one.
   */
  private static Optional<Path> findRosMap(Path agents) {
    List<Path> maps;
    try (Stream<Path> files = Files.list(agents.resolveSibling("."))) {
      maps =
          files
              .map(file -> agents.resolveSibling(file.getFileName()))
              .filter(MapFinder::isRosMap)
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return Optional.empty();
    }
    return maps.size() == 1
        ? Optional.of(maps.get(0))
        : maps.stream()
            .filter(map -> stem(agents).startsWith(stem(map)))
            .max(Comparator.comparingInt(map -> stem(map).length()));
  }

  private static boolean isRosMap(Path path) {
    if (!String.valueOf(path.getFileName()).matches("(?i)[^.].*\\.ya?ml")
        || !Files.isRegularFile(path)) {
      return false;
    }
    try {
      return InstanceFormat.isRosMap(path);
    } catch (ReadException notText) {
      return false;
    }
  }

  public static Path require(InstancePart agents) throws ReadException {
    Optional<Path> map = find(agents);
    if (map.isEmpty()) {
      throw new ReadException(
          agents.file(),
          agents.map() == null ? 0 : agents.map().line(),
          "the map '" + expectedName(agents) + "' is not beside this file; give the map as well");
    }
    return map.get();
  }

  private static String expectedName(InstancePart agents) {
    return agents.map() != null ? agents.map().name() : stem(agents.file()) + ".map";
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    int dot = unpacked.lastIndexOf('.');
    return dot < 0 ? unpacked : unpacked.substring(0, dot);
  }

  private static Optional<Path> sibling(Path file, String name) {
    try {
      Path path = file.resolveSibling(name);
      return Files.isRegularFile(path) && !path.equals(file) ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException impossibleName) {
      return Optional.empty();
    }
  }
}
