package shunt.mapf.cli.mapf;

import java.nio.file.Path;
import java.util.Optional;
import shunt.mapf.cli.process.Invocation;

/** The {@link PlainArguments} of {@code check}. */
public final class PlainCheckArguments extends PlainArguments {
  private final CheckCommand command;
  private boolean hasFile;

  private PlainCheckArguments(CheckCommand command) {
    super(command.input, command.atGoal);
    this.command = command;
  }

  /** Returns the command that picocli would make of these arguments, or nothing. */
  public static Optional<CheckCommand> parse(Invocation invocation, String... args) {
    PlainCheckArguments plain = new PlainCheckArguments(new CheckCommand(invocation));
    return (plain.take(args) && plain.hasFile) ? Optional.of(plain.command) : Optional.empty();
  }

  @Override
  boolean setFlag(String name) {
    command.json |= name.equals("--json");
    return name.equals("--json");
  }

  @Override
  boolean set(String name, String value) {
    switch (name) {
      case "--certificate" -> {
        command.file = Path.of(value);
        hasFile = true;
      }
      case "--time-limit" -> command.timeLimit = Double.valueOf(value);
      case "--threads" -> command.threads = Integer.parseInt(value);
      case "--export" -> command.folder = Path.of(value);
      default -> {
        return false;
      }
    }
    return true;
  }
}
