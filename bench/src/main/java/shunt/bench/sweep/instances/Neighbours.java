package shunt.bench.sweep.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shunt.mapf.file.InputException;
import shunt.mapf.file.InstanceReader;

/** Finds the agents files that lie beside a map and use it. Each folder is read once. */
final class Neighbours {
  private final Map<Path, List<List<Path>>> instancesByFolder = new HashMap<>();
  private final Map<Path, InputException> unreadable = new TreeMap<>();

  List<List<Path>> using(Path map) throws IOException {
    Path folder = map.resolveSibling("");
    List<List<Path>> instances = instancesByFolder.get(folder);
    if (instances == null) {
      instances = read(folder);
      instancesByFolder.put(folder, instances);
    }
    // A broken file is passed over only if nothing suggests that it is this map's.
    String ownName = Pattern.quote(Source.stem(map)) + "(-(random|even)-\\d+)?";
    for (Map.Entry<Path, InputException> broken : unreadable.entrySet()) {
      Path file = broken.getKey();
      if (file.resolveSibling("").equals(folder) && Source.stem(file).matches(ownName)) {
        throw broken.getValue();
      }
    }
    List<List<Path>> own = new ArrayList<>();
    for (List<Path> files : instances) {
      if (Files.isSameFile(files.get(0), map)) {
        own.add(files);
      }
    }
    return own;
  }

  private List<List<Path>> read(Path folder) throws IOException {
    List<List<Path>> instances = new ArrayList<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.filter(Files::isRegularFile).sorted().toList()) {
        try {
          if (!String.valueOf(file.getFileName()).startsWith(".")) {
            instances.addAll(InstanceReader.findInstances(file));
          }
        } catch (InputException broken) {
          unreadable.put(file, broken);
        }
      }
    }
    return instances;
  }
}
