package shunt.bench.sweep.solvers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Option;
import shunt.bench.sweep.process.CommandWords;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.bench.sweep.rows.Row;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.text.TextFile;

/** The options that name who competes. */
public final class ConfigurationOptions {
  @Option(
      names = "--config",
      paramLabel = "NAME[=OPTIONS]",
      description =
          "Run 'solve' with these options, under this name. Repeat it for more. With no --config,"
              + " --warm, --shunt or --solver, one named 'default' runs.")
  private List<String> configs = new ArrayList<>();

  @Option(
      names = "--warm",
      paramLabel = "NAME[=OPTIONS]",
      description =
          "As --config, but on workers that stay running: a run's time leaves out the start.")
  private List<String> warmConfigs = new ArrayList<>();

  @Option(
      names = "--shunt",
      paramLabel = "NAME=LAUNCHER",
      description = "Run another build of Shunt by its 'shunt' script, with any options behind it.")
  private List<String> otherShunts = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME=COMMAND",
      description =
          "Run another solver, with no shell. In COMMAND, {map} and {agents} are Moving AI files,"
              + " {file} is the agents file as given, {plan} is a file for its plan; also {log},"
              + " {count}, {time-limit}, {conflicts} and {at-goal}.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--cost-pattern",
      paramLabel = "NAME=REGEX",
      description =
          "What that solver prints only on proving an optimum, with a group for the cost.")
  private List<String> costPatterns = new ArrayList<>();

  @Option(
      names = "--progress-pattern",
      paramLabel = "NAME=REGEX",
      description =
          "What that solver prints of a plan or bound short of a proof, with the named groups cost"
              + " or bound, and perhaps seconds or millis. Repeat it for more.")
  private List<String> progressPatterns = new ArrayList<>();

  private record Definition(String name, String value) {}

  /** Returns all that were named. */
  public List<Configuration> configurations(ShuntProgram program) {
    List<Configuration> all = new ArrayList<>();
    boolean noneNamed =
        configs.isEmpty() && warmConfigs.isEmpty() && otherShunts.isEmpty() && solvers.isEmpty();
    byName("--config", noneNamed ? List.of("default") : configs)
        .forEach(
            (name, options) ->
                all.add(
                    ShuntConfiguration.own(
                        name, Row.Start.COLD, CommandWords.split(options), program)));
    byName("--warm", warmConfigs)
        .forEach(
            (name, options) ->
                all.add(
                    ShuntConfiguration.own(
                        name, Row.Start.WARM, CommandWords.split(options), program)));
    byName("--shunt", otherShunts)
        .forEach(
            (name, command) ->
                all.add(ShuntConfiguration.other(name, CommandWords.split(command))));
    all.addAll(peers());
    Set<String> names = new HashSet<>();
    for (Configuration one : all) {
      if (!names.add(one.entrant().name())) {
        throw new UsageException(
            "two of --config, --warm, --shunt and --solver have the name '"
                + one.entrant().name()
                + "'");
      }
    }
    return all;
  }

  private List<Configuration> peers() {
    Map<String, String> commands = byName("--solver", solvers);
    Map<String, String> proofs = byName("--cost-pattern", costPatterns);
    Map<String, List<String>> progress = new HashMap<>();
    for (String text : progressPatterns) {
      Definition pattern = parse("--progress-pattern", text);
      progress.computeIfAbsent(pattern.name(), name -> new ArrayList<>()).add(pattern.value());
    }
    requireSolvers("--cost-pattern", proofs.keySet(), commands.keySet());
    requireSolvers("--progress-pattern", progress.keySet(), commands.keySet());
    List<Configuration> peers = new ArrayList<>();
    commands.forEach(
        (name, command) ->
            peers.add(
                new ExternalSolver(
                    name,
                    command,
                    proofs.getOrDefault(name, ""),
                    progress.getOrDefault(name, List.of()))));
    return peers;
  }

  private static void requireSolvers(String option, Set<String> names, Set<String> solvers) {
    List<String> strays = names.stream().filter(name -> !solvers.contains(name)).toList();
    if (!strays.isEmpty()) {
      throw new UsageException(option + " names no --solver: " + strays);
    }
  }

  private static Map<String, String> byName(String option, List<String> definitions) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String text : definitions) {
      Definition definition = parse(option, text);
      if (values.put(definition.name(), definition.value()) != null) {
        throw new UsageException(option + " has the name '" + definition.name() + "' twice");
      }
    }
    return values;
  }

  /**
   * A definition that was pasted, or came from a file, may bring a byte-order mark or a line end.
   */
  private static Definition parse(String option, String text) {
    String[] parts = text.replaceFirst("[\r\n]+\\z", "").split("=", 2);
    String name = TextFile.trim(parts[0]);
    if (name.isEmpty() || name.startsWith("-") || name.contains(" -")) {
      throw new UsageException(option + " expects NAME=..., not '" + text + "'");
    }
    return new Definition(name, parts.length > 1 ? parts[1] : "");
  }
}
