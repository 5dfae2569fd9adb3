package shunt.mapf.file.instance;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import shunt.mapf.format.InstancePart;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Makes an instance of the parts that its one or two files hold. */
public final class InstanceParts {
  private InstanceParts() {}

  /** Reads the instance with its first {@code count} agents, or all. */
  public static Instance read(
      List<Path> files,
      OptionalInt count,
      OptionalDouble cellSize,
      Warnings warnings,
      PartSource source)
      throws ReadException {
    return complete(source.read(files.get(0), warnings), files, count, cellSize, warnings, source);
  }

  /** As {@link #read}, but a map alone gives an instance with no agents. */
  public static Instance readEvenIfOnlyMap(
      List<Path> files,
      OptionalInt count,
      OptionalDouble cellSize,
      Warnings warnings,
      PartSource source)
      throws ReadException {
    InstancePart first = source.read(files.get(0), warnings);
    return files.size() == 1 && first.agents() == null && count.isEmpty()
        ? new Instance(graphOf(first, cellSize, warnings, source), List.of())
        : complete(first, files, count, cellSize, warnings, source);
  }

  private static Instance complete(
      InstancePart first,
      List<Path> files,
      OptionalInt count,
      OptionalDouble cellSize,
      Warnings warnings,
      PartSource source)
      throws ReadException {
    InstancePart second;
    if (files.size() == 2) {
      second = source.read(files.get(1), warnings);
    } else if (first.agents() == null) {
      throw new ReadException(first.file(), 0, "this is only a map; give its agents file as well");
    } else if (first.hasMap()) {
      return first.agents().placeOn(graphOf(first, cellSize, warnings, source), count, warnings);
    } else {
      second = source.read(MapFinder.require(first), warnings);
    }
    return first.agents() == null
        ? join(first, second, count, cellSize, warnings, source)
        : join(second, first, count, cellSize, warnings, source);
  }

  /**
   * Returns the graph of a part that holds a map. A ROS map needs a cell size, and no other takes
   * one.
   */
  public static Graph graphOf(
      InstancePart map, OptionalDouble cellSize, Warnings warnings, PartSource source)
      throws ReadException {
    if (map.rosMap() != null) {
      if (cellSize.isEmpty()) {
        throw new ReadException(
            map.file(),
            0,
            "a ROS map needs --cell-size METRES, the side of a square that one robot fits in");
      }
      return source.cut(map.rosMap(), cellSize.getAsDouble(), warnings);
    }
    if (map.graph() == null) {
      throw new ReadException(map.file(), 0, "expected a map, but this is an agents file");
    }
    if (cellSize.isPresent()) {
      throw new ReadException(
          map.file(), 0, "--cell-size is only for a ROS map, which this is not");
    }
    return map.graph();
  }

  private static Instance join(
      InstancePart map,
      InstancePart agents,
      OptionalInt count,
      OptionalDouble cellSize,
      Warnings warnings,
      PartSource source)
      throws ReadException {
    for (InstancePart part : List.of(map, agents)) {
      if (part.hasMap() && part.agents() != null) {
        throw new ReadException(part.file(), 0, "this file holds a whole instance; give it alone");
      }
    }
    if (!map.hasMap()) {
      throw new ReadException(map.file(), 0, "expected a map, but this is a second agents file");
    }
    if (agents.agents() == null) {
      throw new ReadException(agents.file(), 0, "expected agents, but this is a second map");
    }
    if (agents.map() != null && map.graph() instanceof Grid grid) {
      agents.map().requireSizeOf(grid, map.file());
    }
    return agents.agents().placeOn(graphOf(map, cellSize, warnings, source), count, warnings);
  }
}
