package shunt.mapf.cli.mapf;

import java.nio.file.Path;
import java.util.Optional;
import shunt.mapf.Objective;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.io.Words;

/** The {@link PlainArguments} of {@code solve}. */
public final class PlainSolveArguments extends PlainArguments {
  private final SolveCommand command;

  private PlainSolveArguments(SolveCommand command) {
    super(command.input, command.atGoal);
    this.command = command;
  }

  /** Returns the command that picocli would make of these arguments, or nothing. */
  public static Optional<SolveCommand> parse(Invocation invocation, String... args) {
    SolveCommand command = new SolveCommand(invocation);
    return new PlainSolveArguments(command).take(args) ? Optional.of(command) : Optional.empty();
  }

  @Override
  boolean setFlag(String name) {
    switch (name) {
      case "--json" -> command.json = true;
      case "--trace" -> command.tracing = true;
      default -> {
        return command.strategy.setFlag(name);
      }
    }
    return true;
  }

  @Override
  boolean set(String name, String value) {
    switch (name) {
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
