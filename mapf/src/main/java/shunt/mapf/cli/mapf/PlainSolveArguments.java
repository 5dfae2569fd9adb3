package shunt.mapf.cli.mapf;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import shunt.mapf.Objective;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.io.Words;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;

/**
 * Parses the well-formed arguments of {@code solve} without picocli, which takes longer to start
 * than an easy instance takes to solve. Everything else, every mistake included, is left to
 * picocli.
 */
public final class PlainSolveArguments {
  private PlainSolveArguments() {}

  /** Returns the command that picocli would make of these arguments, or nothing. */
  public static Optional<SolveCommand> parse(Invocation invocation, String... args) {
    SolveCommand command = new SolveCommand(invocation);
    Set<String> seen = new HashSet<>();
    try {
      for (int i = 1; i < args.length; i++) {
        int equals = args[i].startsWith("--") ? args[i].indexOf('=') : -1;
        String name = equals < 0 ? args[i] : args[i].substring(0, equals);
        if (!name.startsWith("-")) {
          command.input.files.add(Path.of(name));
        } else if (!seen.add(name.equals("--agents") ? "-k" : name)) {
          return Optional.empty();
        } else if (args[i].equals("--json")) {
          command.json = true;
        } else if (args[i].equals("--trace")) {
          command.tracing = true;
        } else if (!command.strategy.setFlag(args[i])) {
          String value =
              equals >= 0 ? args[i].substring(equals + 1) : ++i < args.length ? args[i] : "";
          if (value.isEmpty() || value.startsWith("-") || !set(command, name, value)) {
            return Optional.empty();
          }
        }
      }
    } catch (IllegalArgumentException badValue) {
      return Optional.empty();
    }
    return command.input.files.isEmpty() ? Optional.empty() : Optional.of(command);
  }

  private static boolean set(SolveCommand command, String name, String value) {
    switch (name) {
      case "-k", "--agents" -> command.input.agents = Integer.valueOf(value);
      case "--conflicts" -> command.input.conflicts = Words.parse(ConflictRule.values(), value);
      case "--at-goal" -> command.atGoal.given = Words.parse(AtGoal.values(), value);
      case "--cell-size" -> command.input.cellSize = Double.valueOf(value);
      case "--objective" -> command.objective = Words.parse(Objective.values(), value);
      case "--time-limit" -> command.timeLimit = Double.valueOf(value);
      case "--suboptimality" -> command.suboptimality = Double.parseDouble(value);
      case "--threads" -> command.threads = Integer.parseInt(value);
      case "--seed" -> command.seed = Long.parseLong(value);
      case "--out" -> command.output.file = Path.of(value);
      case "--certificate" -> command.certificate.file = Path.of(value);
      case "--format" -> command.output.format = Words.parse(OutputOptions.Format.values(), value);
      default -> {
        return command.strategy.set(name, value);
      }
    }
    return true;
  }
}
