package shunt.bench.sweep.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import shunt.mapf.Objective;
import shunt.mapf.io.Words;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;

/**
 * The columns of a results file. A reader passes over columns that it does not know and takes those
 * that the file lacks for empty, and {@link ResultFile} widens a file before it appends. So a
 * column may be added, if an empty field says what was true before it existed. Any other change
 * needs a new version, and every older version must still be read.
 */
final class RowFormat {
  static final String VERSION_COLUMN = "format";

  private static final int VERSION = 2;
  private static final Map<String, Function<Row, Object>> COLUMNS = columns();

  static final List<String> HEADER = List.copyOf(COLUMNS.keySet());

  private static final Set<String> ADDED =
      Set.of("shortest_sum", "solver", "progress_patterns", "trace", "build", "at_goal", "process");

  /** The columns that every version has. */
  static final List<String> REQUIRED =
      HEADER.stream().filter(column -> !ADDED.contains(column)).toList();

  /** The columns whose numbers a spreadsheet may have saved with a decimal comma. */
  static final Set<String> DECIMALS = Set.of("seconds", "time_limit");

  private RowFormat() {}

  private static Map<String, Function<Row, Object>> columns() {
    Map<String, Function<Row, Object>> columns = new LinkedHashMap<>();
    columns.put("instance", row -> row.subject().instance());
    columns.put("agents", row -> row.subject().agents());
    columns.put("configuration", row -> row.entrant().name());
    columns.put("status", row -> row.answer().status());
    columns.put("cost", row -> row.answer().cost());
    columns.put("bound", row -> row.answer().bound());
    columns.put("seconds", row -> row.usage().seconds());
    columns.put("peak_mb", row -> row.usage().peakMegabytes());
    columns.put("conflicts", row -> row.terms().conflicts());
    columns.put("objective", row -> row.terms().objective());
    columns.put("time_limit", row -> row.terms().timeLimit());
    columns.put("memory_limit_mb", row -> row.usage().memoryLimit());
    columns.put("sum_of_costs", row -> row.answer().sumOfCosts());
    columns.put("makespan", row -> row.answer().makespan());
    columns.put("family", row -> row.subject().family());
    columns.put("step", row -> row.subject().step());
    columns.put("vertices", row -> row.subject().vertices());
    columns.put("obstacles", row -> row.subject().obstacles());
    columns.put("fingerprint", row -> row.subject().fingerprint());
    columns.put("command", row -> row.entrant().command());
    columns.put("cost_pattern", row -> row.entrant().costPattern());
    columns.put("statistics", row -> row.answer().statistics());
    columns.put("note", row -> row.answer().note());
    columns.put("version", Row::version);
    columns.put("build", Row::build);
    columns.put("at_goal", row -> row.terms().atGoal());
    columns.put("process", row -> row.entrant().start());
    columns.put("solver", row -> row.entrant().solver());
    columns.put("progress_patterns", row -> row.entrant().progressPatterns());
    columns.put("shortest_sum", Row::shortestSum);
    columns.put("trace", row -> row.answer().trace().text());
    // Last, so that a line which has it is whole.
    columns.put(VERSION_COLUMN, row -> VERSION);
    return columns;
  }

  /** Returns a row's line in a file that has this header. */
  static String write(Row row, List<String> header) {
    return CsvLines.line(
        header.stream()
            .map(column -> spell(COLUMNS.getOrDefault(column, unknown -> "").apply(row)))
            .toList());
  }

  private static String spell(Object value) {
    if (value instanceof OptionalLong number) {
      return number.isPresent() ? Long.toString(number.getAsLong()) : "";
    }
    if (value instanceof Double decimal) {
      return CsvLines.number(decimal);
    }
    return value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
  }

  static void checkVersion(TableRow line) throws ReadException {
    int version = line.count(VERSION_COLUMN);
    if (version > VERSION) {
      throw line.error(
          "format " + version + " needs a later Shunt; this one reads up to " + VERSION);
    }
  }

  static Row read(TableRow line) throws ReadException {
    return new Row(
        new Subject(
            line.verbatim("instance"),
            line.text("fingerprint"),
            line.verbatim("family"),
            line.count("agents"),
            line.count("step"),
            line.count("vertices"),
            line.count("obstacles")),
        new Row.Entrant(
            line.verbatim("configuration"),
            solver(line),
            line.text("process").isEmpty()
                ? Row.Start.COLD
                : line.word("process", Row.Start.values()),
            line.verbatim("command"),
            line.verbatim("cost_pattern"),
            line.verbatim("progress_patterns")),
        new Terms(
            line.word("conflicts", ConflictRule.values()),
            atGoal(line),
            line.word("objective", Objective.values()),
            line.decimal("time_limit")),
        new Answer(
            line.word("status", RunStatus.values()),
            line.optionalCount("cost"),
            line.optionalCount("bound"),
            line.optionalCount("sum_of_costs"),
            line.optionalCount("makespan"),
            line.text("statistics"),
            Trace.read(line, "trace"),
            line.verbatim("note")),
        new Row.Usage(
            line.decimal("seconds"), line.optionalCount("peak_mb"), line.count("memory_limit_mb")),
        line.optionalCount("shortest_sum"),
        line.text("version"),
        line.text("build"));
  }

  static AtGoal atGoal(TableRow line) throws ReadException {
    return line.text("at_goal").isEmpty() ? AtGoal.STAY : line.word("at_goal", AtGoal.values());
  }

  private static Row.Solver solver(TableRow line) throws ReadException {
    if (!line.text("solver").isEmpty()) {
      return line.word("solver", Row.Solver.values());
    }
    // In format 1 every peer has a cost pattern.
    return line.verbatim("cost_pattern").isEmpty() ? Row.Solver.SHUNT : Row.Solver.PEER;
  }
}
