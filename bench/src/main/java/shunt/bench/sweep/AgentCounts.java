package shunt.bench.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.bench.sweep.rows.Csv;
import shunt.bench.sweep.rows.CsvRecord;
import shunt.bench.sweep.rows.Subject;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.InputException;
import shunt.mapf.file.InstanceReader;

/** The options that say how many of each file's agents to take. */
final class AgentCounts {
  /** An instance with the agent counts to try in turn, until one fails. Off a ladder, just one. */
  record Climb(Source source, List<Subject> rungs) {}

  @Option(
      names = {"-k", "--agents"},
      paramLabel = "N",
      split = ",",
      description = "Take the first N agents of each file, for each N (default: all).")
  private List<Integer> counts = new ArrayList<>();

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "Climb a ladder: N agents, 2N, 3N and so on, until a run is not proven.")
  private @Nullable Integer step;

  @Option(
      names = "--ladder",
      paramLabel = "FILE",
      description =
          "Climb with each map's own step, from a CSV file with the columns map and step. Other"
              + " maps take --step, or are left out.")
  private @Nullable Path ladder;

  List<Climb> climbs(List<Source> sources, Consumer<String> notes) throws IOException {
    boolean climbing = step != null || ladder != null;
    if (climbing && !counts.isEmpty()) {
      throw new UsageException("--agents cannot go with --step or --ladder");
    }
    if ((step != null && step < 1) || counts.stream().anyMatch(count -> count < 1)) {
      throw new UsageException("--agents and --step must be 1 or more");
    }
    Map<String, Integer> steps = ladder == null ? Map.of() : readSteps(ladder);
    List<Climb> climbs = new ArrayList<>();
    for (Source source : sources) {
      int ownStep = steps.getOrDefault(source.mapName(), step == null ? 0 : step);
      if (climbing && ownStep == 0) {
        notes.accept(source.agentsFile() + ": left out, as " + ladder + " lacks its map");
      } else {
        climbs.addAll(climbs(source, ownStep, notes));
      }
    }
    return climbs;
  }

  private List<Climb> climbs(Source source, int step, Consumer<String> notes) throws IOException {
    int available = InstanceReader.countAgents(source.files());
    List<Integer> firsts = counts.isEmpty() ? List.of(step > 0 ? step : available) : counts;
    List<Climb> climbs = new ArrayList<>();
    for (int first : firsts.stream().distinct().toList()) {
      if (available == 0 || first > available) {
        notes.accept(source.agentsFile() + ": left out at " + first + " agents of " + available);
        continue;
      }
      int rungs = step > 0 ? available / step : 1;
      Subject top = source.describe(rungs * first, step);
      climbs.add(
          new Climb(
              source,
              IntStream.rangeClosed(1, rungs).mapToObj(i -> top.withAgents(i * first)).toList()));
    }
    return climbs;
  }

  private static Map<String, Integer> readSteps(Path file) throws InputException {
    Map<String, Integer> steps = new HashMap<>();
    for (CsvRecord line : Csv.read(file, "map", "step")) {
      String map = line.text("map").strip().replaceFirst("\\.map$", "");
      if (line.count("step") == 0) {
        throw line.error("step: must be 1 or more");
      }
      if (steps.put(map, line.count("step")) != null) {
        throw line.error("the map '" + map + "' is listed twice");
      }
    }
    return steps;
  }
}
