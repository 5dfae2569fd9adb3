package shunt.mapf.file;

import java.nio.file.Path;
import java.util.List;
import shunt.mapf.file.instance.InstanceFormat;
import shunt.mapf.file.instance.InstanceParts;
import shunt.mapf.file.instance.PartSource;
import shunt.mapf.format.AgentList;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

/**
 * Reads instances from a map and an agents file, in either order, or from one file that holds or
 * names both. Formats, encodings and gzip are told by content.
 */
public final class InstanceReader {
  private InstanceReader() {}

  /**
   * Reads an instance with all its agents.
   *
   * @throws InputException if a file is unreadable or malformed, or the two do not fit together
   * @throws IllegalArgumentException unless there are one or two files
   */
  public static Instance read(List<Path> files) throws InputException {
    return read(files, ReadOptions.defaults());
  }

  /**
   * Reads an instance with its first {@code agents} agents.
   *
   * @throws InputException as {@link #read(List)} does, and if the file has fewer agents
   * @throws IllegalArgumentException if {@code agents} is negative
   */
  public static Instance read(List<Path> files, int agents) throws InputException {
    return read(files, ReadOptions.defaults().withAgents(agents));
  }

  /**
   * Reads an instance as the options say. Only this method reads a ROS map, and gives warnings.
   *
   * @throws InputException as {@link #read(List, int)} does, and if a cell size is missing or of no
   *     use
   */
  public static Instance read(List<Path> files, ReadOptions options) throws InputException {
    requireOneOrTwo(files);
    Warnings warnings = new Warnings();
    try {
      return InstanceParts.read(
          files, options.agents(), options.cellSize(), warnings, new PartSource());
    } catch (ReadException failure) {
      throw new InputException(failure);
    } finally {
      options.report(warnings);
    }
  }

  /**
   * Reads a map alone, or the map of a file that holds a whole instance.
   *
   * @throws InputException if the file is unreadable, malformed or no map, or a cell size is
   *     missing or of no use
   */
  public static Graph readMap(Path file, ReadOptions options) throws InputException {
    Warnings warnings = new Warnings();
    PartSource source = new PartSource();
    try {
      return InstanceParts.graphOf(
          source.read(file, warnings), options.cellSize(), warnings, source);
    } catch (ReadException failure) {
      throw new InputException(failure);
    } finally {
      options.report(warnings);
    }
  }

  /**
   * Returns how many agents the files list, without checking them against the map.
   *
   * @throws InputException if a file is unreadable or malformed, or none lists agents
   */
  public static int countAgents(List<Path> files) throws InputException {
    requireOneOrTwo(files);
    try {
      for (int i = files.size() - 1; i >= 0; i--) {
        AgentList agents = InstanceFormat.read(files.get(i), new Warnings()).agents();
        if (agents != null) {
          return agents.size();
        }
      }
    } catch (ReadException failure) {
      throw new InputException(failure);
    }
    throw new InputException(files.get(0), 0, "this is only a map; give its agents file as well");
  }

  /**
   * Returns the files of every instance in a folder and those below it, sorted by path: a map and
   * an agents file, or one file that holds both. Hidden files and those of no instance format are
   * passed over.
   *
   * @throws InputException if the folder is unreadable, or an agents file is malformed or has no
   *     map
   */
  public static List<List<Path>> findInstances(Path folder) throws InputException {
    try {
      return InstanceFolder.find(folder);
    } catch (ReadException failure) {
      throw new InputException(failure);
    }
  }

  /**
   * Returns whether a file is a ROS map, which is read {@linkplain ReadOptions#withCellSize with a
   * cell size}.
   *
   * @throws InputException if it is unreadable
   */
  public static boolean needsCellSize(Path map) throws InputException {
    try {
      return InstanceFormat.isRosMap(map);
    } catch (ReadException failure) {
      throw new InputException(failure);
    }
  }

  private static void requireOneOrTwo(List<Path> files) {
    if (files.isEmpty() || files.size() > 2) {
      throw new IllegalArgumentException("an instance is one or two files, not " + files.size());
    }
  }
}
