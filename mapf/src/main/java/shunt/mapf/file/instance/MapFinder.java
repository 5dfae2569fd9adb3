package shunt.mapf.file.instance;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import shunt.mapf.format.InstancePart;
import shunt.mapf.io.text.ReadException;

/** Finds the map that belongs to an agents file. */
public final class MapFinder {
  private MapFinder() {}

  /**
   * Looks for the map that a scenario names: as written, from the scenario's folder, and then
   * without its folders. Agents that name no map take the map of their own file's stem.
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
    return Optional.empty();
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
    if (agents.map() != null) {
      return agents.map().name();
    }
    String name = String.valueOf(agents.file().getFileName());
    String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    int dot = unpacked.lastIndexOf('.');
    return (dot < 0 ? unpacked : unpacked.substring(0, dot)) + ".map";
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
