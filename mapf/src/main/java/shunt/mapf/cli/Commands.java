package shunt.mapf.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import shunt.mapf.cli.engine.MaxSatCommand;
import shunt.mapf.cli.engine.SatCommand;
import shunt.mapf.cli.mapf.CheckCommand;
import shunt.mapf.cli.mapf.PlainSolveArguments;
import shunt.mapf.cli.mapf.SolveCommand;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.cli.serve.ServeCommand;

/** Finds and runs the commands. Only the one that is named is loaded, to start quickly. */
final class Commands
    implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
  private record Entry(String name, String className) {
    /** Returns the command's class, unless its module is not installed. */
    Optional<Class<?>> load() {
      try {
        return Optional.of(Class.forName(className));
      } catch (ClassNotFoundException absent) {
        return Optional.empty();
      }
    }
  }

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry("solve", "shunt.mapf.cli.mapf.SolveCommand"),
          new Entry("serve", "shunt.mapf.cli.serve.ServeCommand"),
          new Entry("validate", "shunt.mapf.cli.mapf.ValidateCommand"),
          new Entry("check", "shunt.mapf.cli.mapf.CheckCommand"),
          new Entry("view", "shunt.mapf.cli.mapf.ViewCommand"),
          new Entry("export", "shunt.mapf.cli.mapf.ExportCommand"),
          new Entry("generate", "shunt.mapf.cli.mapf.GenerateCommand"),
          new Entry("sat", "shunt.mapf.cli.engine.SatCommand"),
          new Entry("maxsat", "shunt.mapf.cli.engine.MaxSatCommand"),
          new Entry("completion", "shunt.mapf.cli.CompletionCommand"),
          new Entry("bench", "shunt.bench.BenchCommand"));

  private Commands() {}

  static int execute(Invocation invocation, String[] args) {
    CommandLine shunt = tree(invocation, args.length == 0 ? "" : args[0]);
    if (args.length == 0) {
      shunt.usage(invocation.err());
      return ExitCode.BAD_INPUT;
    }
    return shunt.execute(args);
  }

  static ServeCommand serve(Invocation invocation) {
    return new ServeCommand(invocation, System.in, Commands::parseSolve);
  }

  /** Returns the command that these arguments spell, the first of which is {@code solve}. */
  static SolveCommand parseSolve(Invocation invocation, String[] args) {
    Optional<SolveCommand> plain = PlainSolveArguments.parse(invocation, args);
    if (plain.isPresent()) {
      return plain.get();
    }
    try {
      ParseResult parsed = tree(invocation, "solve").parseArgs(args).subcommand();
      if (parsed.isUsageHelpRequested()) {
        throw new UsageException("a request cannot ask for help; run 'shunt solve --help'");
      }
      return (SolveCommand) parsed.commandSpec().userObject();
    } catch (ParameterException failure) {
      throw new UsageException(describe(failure));
    }
  }

  /** Returns the program with the command of this name, or with all if none has it. */
  static CommandLine tree(String name) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return tree(Invocation.embedded(nowhere, nowhere), name);
  }

  private static CommandLine tree(Invocation invocation, String name) {
    CommandSpec root = CommandSpec.create().name("shunt");
    String version = Main.class.getPackage().getImplementationVersion();
    root.version("shunt " + Objects.requireNonNullElse(version, "(development build)"));
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .description("Plans optimal collision-free paths for many agents.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "",
            "Every command has its own --help. Example:",
            "  shunt solve examples/depot.map examples/depot.scen --out plan.html");
    CommandLine shunt = new CommandLine(root);
    for (Entry entry : ENTRIES) {
      if (entry.name().equals(name)) {
        add(shunt, entry, invocation);
      }
    }
    if (shunt.getSubcommands().isEmpty()) {
      for (Entry entry : ENTRIES) {
        add(shunt, entry, invocation);
      }
    }
    complete(shunt);
    Commands handlers = new Commands();
    return shunt
        .setOut(invocation.out())
        .setErr(invocation.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(handlers)
        .setExecutionExceptionHandler(handlers);
  }

  private static void add(CommandLine shunt, Entry entry, Invocation invocation) {
    Optional<Class<?>> type = entry.load();
    if (type.isPresent()) {
      Object command =
          switch (entry.name()) {
            case "solve" -> new SolveCommand(invocation);
            case "serve" -> serve(invocation);
            case "check" -> new CheckCommand(invocation);
            case "sat" -> new SatCommand(invocation);
            case "maxsat" -> new MaxSatCommand(invocation);
            default -> type.get();
          };
      shunt.addSubcommand(entry.name(), new CommandLine(command));
    }
  }

  /** Gives a command and those below it what all have: help, and one spelling of enums. */
  private static void complete(CommandLine command) {
    Converters.register(command);
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    for (CommandLine subcommand : command.getSubcommands().values()) {
      complete(subcommand);
    }
  }

  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    String help = " (see '" + command.getCommandSpec().qualifiedName() + " --help')";
    return Failures.badInput(describe(failure) + help, command.getErr());
  }

  private static String describe(ParameterException failure) {
    if (failure instanceof UnmatchedArgumentException unknown
        && !unknown.getUnmatched().isEmpty()) {
      boolean expectsCommand = !failure.getCommandLine().getSubcommands().isEmpty();
      String kind = unknown.isUnknownOption() ? "option" : expectsCommand ? "command" : "argument";
      List<String> similar = unknown.getSuggestions();
      String hint = similar.isEmpty() ? "" : "; did you mean " + similar.get(0) + "?";
      return "unknown " + kind + " '" + unknown.getUnmatched().get(0) + "'" + hint;
    }
    return String.valueOf(failure.getMessage())
        .replace("is not an int", "is not a whole number in range")
        .replace("is not a long", "is not a whole number in range")
        .replace("is not a double", "is not a number");
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    return Failures.report(failure, command.getErr());
  }
}
