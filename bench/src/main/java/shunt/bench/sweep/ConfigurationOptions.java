package shunt.bench.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import shunt.bench.sweep.process.ShuntProgram;
import shunt.mapf.cli.process.UsageException;

/** The options that name who competes. */
final class ConfigurationOptions {
  @Option(
      names = "--config",
      paramLabel = "NAME[=OPTIONS]",
      description =
          "Run 'solve' with these options, under this name. Repeat it for more. With no --config"
              + " and no --solver, one named 'default' runs.")
  private List<String> configs = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME=COMMAND",
      description =
          "Run another solver, with no shell. In COMMAND, {map} and {agents} are Moving AI files,"
              + " {file} is the agents file as given, {plan} is a file for its plan; also {count},"
              + " {time-limit} and {conflicts}.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--cost-pattern",
      paramLabel = "NAME=REGEX",
      description =
          "What that solver prints only on proving an optimum, with a group for the cost.")
  private List<String> costPatterns = new ArrayList<>();

  List<Configuration> configurations(ShuntProgram program) {
    List<Configuration> all = new ArrayList<>();
    Map<String, String> own =
        byName("--config", configs.isEmpty() && solvers.isEmpty() ? List.of("default") : configs);
    own.forEach(
        (name, options) ->
            all.add(new ShuntConfiguration(name, CommandWords.split(options), program)));
    Map<String, String> patterns = byName("--cost-pattern", costPatterns);
    for (Map.Entry<String, String> solver : byName("--solver", solvers).entrySet()) {
      String name = solver.getKey();
      String pattern = patterns.remove(name);
      if (own.containsKey(name)) {
        throw new UsageException("--config and --solver both have the name '" + name + "'");
      }
      if (pattern == null) {
        throw new UsageException("--solver " + name + " needs --cost-pattern " + name + "=REGEX");
      }
      all.add(new ExternalSolver(name, solver.getValue(), pattern));
    }
    if (!patterns.isEmpty()) {
      throw new UsageException("--cost-pattern names no --solver: " + patterns.keySet());
    }
    return all;
  }

  private static Map<String, String> byName(String option, List<String> definitions) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String definition : definitions) {
      String[] parts = definition.split("=", 2);
      String name = parts[0].strip();
      if (name.isEmpty() || name.startsWith("-") || name.contains(" -")) {
        throw new UsageException(option + " expects NAME=..., not '" + definition + "'");
      }
      if (values.put(name, parts.length > 1 ? parts[1] : "") != null) {
        throw new UsageException(option + " has the name '" + name + "' twice");
      }
    }
    return values;
  }
}
