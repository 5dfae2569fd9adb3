package shunt.bench.sweep.instances;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.bench.sweep.rows.Subject;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.InstanceReader;

/** The options that say how many of each file's agents to take. */
public final class AgentCounts {
  /** An instance with the agent counts to try in turn, until one fails. Off a ladder, just one. */
  public record Climb(Source source, List<Subject> rungs) {}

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

  @Option(
      names = "--suite",
      paramLabel = "FILE",
      description =
          "Take the numbers of agents for each map from a CSV file with the columns map and"
              + " agents. Other maps are left out.")
  private @Nullable Path suite;

  @Option(
      names = "--suite-column",
      paramLabel = "NAME",
      description = "The suite's column of numbers (default: agents).")
  private @Nullable String suiteColumn;

  public List<Climb> climbs(List<Source> sources, Consumer<String> notes) throws IOException {
    boolean climbing = step != null || ladder != null;
    if (climbing && !counts.isEmpty()) {
      throw new UsageException("--agents cannot go with --step or --ladder");
    }
    if (suite != null) {
      if (climbing || !counts.isEmpty()) {
        throw new UsageException("--suite cannot go with --agents, --step or --ladder");
      }
      return suiteClimbs(suite, sources, notes);
    }
    if (suiteColumn != null) {
      throw new UsageException("--suite-column needs --suite");
    }
    if ((step != null && step < 1) || counts.stream().anyMatch(count -> count < 1)) {
      throw new UsageException("--agents and --step must be 1 or more");
    }
    Map<String, Integer> steps = ladder == null ? Map.of() : MapTable.steps(ladder);
    List<Climb> climbs = new ArrayList<>();
    for (Source source : sources) {
      int ownStep = steps.getOrDefault(source.mapName(), step == null ? 0 : step);
      if (climbing && ownStep == 0) {
        notes.accept(source.agentsFile() + ": left out, as " + ladder + " lacks its map");
      } else {
        climbs.addAll(climbs(source, counts, ownStep, notes));
      }
    }
    return climbs;
  }

  private List<Climb> suiteClimbs(Path file, List<Source> sources, Consumer<String> notes)
      throws IOException {
    Map<String, List<Integer>> table =
        MapTable.counts(file, suiteColumn == null ? "agents" : suiteColumn);
    List<Climb> climbs = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> map : table.entrySet()) {
      List<Source> own =
          sources.stream().filter(one -> one.mapName().equals(map.getKey())).toList();
      if (own.isEmpty()) {
        notes.accept(file + ": " + map.getKey() + " is left out, as no given file is on that map");
      }
      for (Source source : own) {
        climbs.addAll(climbs(source, map.getValue(), 0, notes));
      }
    }
    return climbs;
  }

  private List<Climb> climbs(Source source, List<Integer> wanted, int step, Consumer<String> notes)
      throws IOException {
    int available = InstanceReader.countAgents(source.files());
    List<Integer> firsts = wanted.isEmpty() ? List.of(step > 0 ? step : available) : wanted;
    List<Climb> climbs = new ArrayList<>();
    for (int first : firsts.stream().distinct().toList()) {
      if (available == 0 || first > available) {
        notes.accept(source.agentsFile() + ": left out at " + first + " agents of " + available);
        continue;
      }
      int rungs = step > 0 ? available / step : 1;
      Subject top = source.describe(rungs * first, step, step > 0 || suite != null, notes);
      climbs.add(
          new Climb(
              source,
              IntStream.rangeClosed(1, rungs).mapToObj(i -> top.withAgents(i * first)).toList()));
    }
    return climbs;
  }
}
