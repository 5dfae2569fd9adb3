package shunt.mapf.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shunt.mapf.file.instance.InstanceFormat;
import shunt.mapf.file.instance.MapFinder;
import shunt.mapf.format.InstancePart;
import shunt.mapf.format.schedule.ScheduleFileReader;
import shunt.mapf.io.FileErrors;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;

/** Finds the instances among a folder's files. */
final class InstanceFolder {
  private InstanceFolder() {}

  static List<List<Path>> find(Path folder) throws ReadException {
    List<List<Path>> instances = new ArrayList<>();
    for (Path file : list(folder)) {
      if (mayListAgents(file)) {
        InstancePart part = InstanceFormat.read(file, new Warnings());
        if (part.agents() != null) {
          instances.add(part.hasMap() ? List.of(file) : List.of(MapFinder.require(part), file));
        }
      }
    }
    return List.copyOf(instances);
  }

  private static List<Path> list(Path folder) throws ReadException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !isHidden(folder.relativize(file)))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new ReadException(folder, 0, "cannot read: " + FileErrors.describe(failure));
    } catch (UncheckedIOException failure) {
      throw new ReadException(folder, 0, "cannot read: " + failure.getMessage());
    }
  }

  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayListAgents(Path path) {
    try (TextFile file = TextFile.open(path, TextFile.MAX_INSTANCE_LENGTH)) {
      Optional<InstanceFormat> format = InstanceFormat.of(file);
      return format.isPresent()
          && switch (format.get()) {
            case MOVING_AI_MAP, PAPER_MAP, ROS_MAP -> false;
            case SCENARIO, PAPER_AGENTS, BGU -> true;
            case YAML -> InstanceFormat.opensYamlPart(file) && !ScheduleFileReader.isSchedule(file);
          };
    } catch (ReadException notText) {
      return false;
    }
  }
}
