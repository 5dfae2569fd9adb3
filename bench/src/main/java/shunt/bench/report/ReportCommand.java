package shunt.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shunt.bench.sweep.rows.ExpectedOption;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.mapf.cli.process.ExitCode;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.io.AtomicFile;

/** The {@code bench report} command. */
@Command(
    name = "report",
    description = "Turn the results of sweeps into tables and plots.",
    sortOptions = false,
    footer = {
      "",
      "With no file to write, the tables go to standard output.",
      "Exit codes: 0 done, 1 the results hold faults, 2 bad input.",
      "",
      "Example:",
      "  shunt bench report runs.csv --out report.html --plots plots"
    })
public final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "CSV",
      arity = "1..*",
      description = "Files from 'bench sweep'. Of two rows for the same run, the later counts.")
  private List<Path> inputs = new ArrayList<>();

  @Option(names = "--out", paramLabel = "FILE", description = "Write one offline HTML page.")
  private @Nullable Path page;

  @Option(names = "--markdown", paramLabel = "FILE", description = "Write the tables as Markdown.")
  private @Nullable Path markdown;

  @Option(names = "--plots", paramLabel = "FOLDER", description = "Write each plot as an SVG file.")
  private @Nullable Path plots;

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description =
          "The configuration that comes first, and that the others are set against"
              + " (default: 'default', or the one that proves most).")
  private @Nullable String baseline;

  @Mixin private final ExpectedOption expected = new ExpectedOption();

  /** Creates the command. */
  public ReportCommand() {}

  @Override
  public Integer call() throws IOException {
    List<Row> rows = readRows();
    expected.load(spec.commandLine().getErr());
    List<String> faults = expected.check(rows, spec.commandLine().getErr());
    Report report = new Report(rows, baseline == null ? "default" : baseline, faults);
    if (page != null) {
      write(page, report.toHtml());
    }
    if (markdown != null) {
      write(markdown, report.toMarkdown());
    }
    if (plots != null) {
      if (Files.exists(plots) && !Files.isDirectory(plots)) {
        throw new UsageException(plots + ": --plots needs a folder, but this is a file");
      }
      Files.createDirectories(plots);
      for (Map.Entry<String, String> plot : report.plotFiles().entrySet()) {
        write(plots.resolve(plot.getKey()), plot.getValue());
      }
    }
    if (page == null && markdown == null && plots == null) {
      spec.commandLine().getOut().print(report.toMarkdown());
    }
    return faults.isEmpty() ? ExitCode.OK : ExitCode.DEFECT;
  }

  private List<Row> readRows() throws IOException {
    Results results = new Results();
    for (Path input : inputs) {
      results.addAll(ResultFile.read(input));
    }
    List<Row> rows = results.rows();
    if (rows.isEmpty()) {
      throw new UsageException(inputs.get(0) + ": there are no runs to report on");
    }
    if (baseline != null && rows.stream().noneMatch(row -> row.entrant().name().equals(baseline))) {
      throw new UsageException("--baseline: no configuration has the name '" + baseline + "'");
    }
    return rows;
  }

  private void write(Path file, String text) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw new UsageException(file + ": the report would replace these results");
      }
    }
    AtomicFile.write(file, out -> out.write(text));
  }
}
