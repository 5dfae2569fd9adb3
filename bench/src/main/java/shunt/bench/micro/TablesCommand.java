package shunt.bench.micro;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shunt.bench.micro.paired.Rounds;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.io.table.Table;

/** The {@code bench micro tables} command. */
@Command(name = "tables", description = "Draw the files that --out wrote as Markdown tables.")
final class TablesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Results as CSV. Of two that hold one benchmark, the later counts.")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    MicroCommand.requireNothingBefore(spec);
    Map<String, String> tables = new LinkedHashMap<>();
    for (Path file : files) {
      try (Table csv = Table.open(file, Table.Shape.STRICT)) {
        if (csv.columns().containsAll(Rounds.COLUMNS)) {
          tables.put("attribution", Rounds.read(file).table());
        } else {
          tables.putAll(Scores.tables(csv));
        }
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    tables.forEach((name, table) -> out.print(name + "\n\n" + table + "\n"));
    out.flush();
    return ExitCode.OK;
  }
}
