package shunt.mapf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.io.Words;

/** The {@code completion} command: a table made from the commands, and the script that reads it. */
@Command(
    name = "completion",
    description = "Print the script that completes shunt's commands in bash and zsh.",
    footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  eval \"$(shunt completion)\""})
public final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  /** Creates the command. */
  public CompletionCommand() {}

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    try (InputStream script = CompletionCommand.class.getResourceAsStream("completion.sh")) {
      out.print(new String(Objects.requireNonNull(script).readAllBytes(), UTF_8));
    }
    out.print("\n_shunt_table() {\n  case $1 in\n");
    printRows(Commands.tree(""), out);
    out.print("    *) return 1 ;;\n  esac\n}\n");
    return ExitCode.OK;
  }

  private static void printRows(CommandLine command, PrintWriter out) {
    CommandSpec spec = command.getCommandSpec();
    List<String> words = new ArrayList<>(command.getSubcommands().keySet());
    spec.positionalParameters().forEach(parameter -> words.addAll(choices(parameter)));
    printRow(spec.qualifiedName(), words, out);
    List<String> optionNames = new ArrayList<>();
    for (OptionSpec option : spec.options()) {
      for (String name : option.hidden() ? new String[0] : option.names()) {
        optionNames.add(name);
        if (option.arity().min() > 0) {
          printRow(spec.qualifiedName() + " " + name, choices(option), out);
        }
      }
    }
    printRow(spec.qualifiedName() + " options", optionNames, out);
    command.getSubcommands().values().forEach(subcommand -> printRows(subcommand, out));
  }

  /** Returns the values that an argument takes, or none if they cannot be listed. */
  private static List<String> choices(ArgSpec argument) {
    List<String> choices = new ArrayList<>();
    Object[] constants = argument.auxiliaryTypes()[0].getEnumConstants();
    if (constants != null) {
      for (Object constant : constants) {
        choices.add(Words.of((Enum<?>) constant));
      }
    } else if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(choices::add);
    }
    return choices;
  }

  private static void printRow(String key, List<String> words, PrintWriter out) {
    out.print("    '" + key + "') offer='" + String.join(" ", words) + "' ;;\n");
  }
}
