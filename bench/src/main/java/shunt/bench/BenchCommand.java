package shunt.bench;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import shunt.mapf.cli.process.ExitCode;

/** The {@code bench} command, which only holds its subcommands. */
@Command(
    name = "bench",
    description = "Run experiments and benchmarks, and report on them.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  shunt bench sweep examples --time-limit 10 --out runs.csv",
      "  shunt bench report runs.csv --out report.html"
    })
public final class BenchCommand implements Callable<Integer> {
  private static final List<String> SUBCOMMANDS =
      List.of(
          "shunt.bench.sweep.SweepCommand",
          "shunt.bench.report.ReportCommand",
          "shunt.bench.study.PropagationCommand",
          "shunt.bench.strength.StrengthCommand",
          "shunt.bench.micro.MicroCommand");

  private CommandSpec spec = CommandSpec.create();

  /** Creates the command. */
  public BenchCommand() {}

  @Spec
  void addSubcommands(CommandSpec bench) {
    spec = bench;
    for (String className : SUBCOMMANDS) {
      try {
        CommandLine subcommand = new CommandLine(Class.forName(className));
        bench.addSubcommand(subcommand.getCommandName(), subcommand);
      } catch (ClassNotFoundException absent) {
        // What is not installed is not offered.
      }
    }
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitCode.BAD_INPUT;
  }
}
