package shunt.bench.sweep.rows;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.io.text.ReadException;

/** The mixin for {@code --expected}, and the check of rows that it takes part in. */
public final class ExpectedOption {
  @Option(
      names = "--expected",
      paramLabel = "FILE",
      description =
          "Check costs and bounds against a CSV file with the columns instance, agents and"
              + " optimum, and perhaps conflicts, at_goal and objective.")
  private @Nullable Path file;

  private Optima optima = Optima.none();

  /** Creates the option, not given. */
  public ExpectedOption() {}

  /** Reads the table, if there is one. */
  public void load(PrintWriter err) throws ReadException {
    if (file != null) {
      optima =
          Optima.read(file, warning -> err.println("shunt: warning: " + CsvLines.oneLine(warning)));
    }
  }

  /** Checks rows against each other and the loaded table, and prints and returns the faults. */
  public List<String> check(List<Row> rows, PrintWriter err) {
    if (file != null) {
      long covered = rows.stream().filter(row -> !optima.of(row).isEmpty()).count();
      err.println("The expected optima cover " + covered + " of " + rows.size() + " runs.");
    }
    List<String> faults = CrossCheck.faults(rows, optima);
    faults.forEach(fault -> err.println("FAULT: " + fault));
    return faults;
  }
}
