package shunt.mapf.file.instance;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import shunt.mapf.format.InstancePart;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Makes an instance of the parts that its one or two files hold. */
public final class InstanceParts {
  private InstanceParts() {}

  /** Reads the instance with its first {@code count} agents, or all. */
  public static Instance read(
      List<Path> files, OptionalInt count, Warnings warnings, PartSource source)
      throws ReadException {
    InstancePart first = source.read(files.get(0), warnings);
    if (files.size() == 2) {
      InstancePart second = source.read(files.get(1), warnings);
      return first.agents() == null ? join(first, second, count) : join(second, first, count);
    }
    if (first.agents() == null) {
      throw new ReadException(first.file(), 0, "this is only a map; give its agents file as well");
    }
    if (first.graph() != null) {
      return first.agents().placeOn(first.graph(), count);
    }
    return join(source.read(MapFinder.require(first), warnings), first, count);
  }

  private static Instance join(InstancePart map, InstancePart agents, OptionalInt count)
      throws ReadException {
    for (InstancePart part : List.of(map, agents)) {
      if (part.graph() != null && part.agents() != null) {
        throw new ReadException(part.file(), 0, "this file holds a whole instance; give it alone");
      }
    }
    if (map.graph() == null) {
      throw new ReadException(map.file(), 0, "expected a map, but this is a second agents file");
    }
    if (agents.agents() == null) {
      throw new ReadException(agents.file(), 0, "expected agents, but this is a second map");
    }
    if (agents.map() != null && map.graph() instanceof Grid grid) {
      agents.map().requireSizeOf(grid, map.file());
    }
    return agents.agents().placeOn(map.graph(), count);
  }
}
