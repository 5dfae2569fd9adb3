package shunt.bench.sweep.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import shunt.mapf.Objective;
import shunt.mapf.file.InputException;
import shunt.mapf.io.Words;
import shunt.mapf.model.ConflictRule;

/**
 * The columns of a results file. Readers pass over columns they do not know, so one may be added;
 * any other change needs a new version, and every older version must still be read.
 */
final class RowFormat {
  static final String VERSION_COLUMN = "format";

  private static final int VERSION = 1;
  private static final Map<String, Function<Row, Object>> COLUMNS = columns();

  static final List<String> HEADER = List.copyOf(COLUMNS.keySet());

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
    // Last, so that a line which has it is whole.
    columns.put(VERSION_COLUMN, row -> VERSION);
    return columns;
  }

  /** Returns a row's line in a file that has this header. */
  static String write(Row row, List<String> header) {
    return Csv.line(
        header.stream()
            .map(column -> spell(COLUMNS.getOrDefault(column, unknown -> "").apply(row)))
            .toList());
  }

  private static String spell(Object value) {
    if (value instanceof OptionalLong number) {
      return number.isPresent() ? Long.toString(number.getAsLong()) : "";
    }
    if (value instanceof Double decimal) {
      return Csv.number(decimal);
    }
    return value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
  }

  static void checkVersion(CsvRecord line) throws InputException {
    int version = line.count(VERSION_COLUMN);
    if (version != VERSION) {
      throw line.error("format " + version + " needs a later Shunt; this one reads " + VERSION);
    }
  }

  static Row read(CsvRecord line) throws InputException {
    return new Row(
        new Subject(
            line.text("instance"),
            line.text("fingerprint"),
            line.text("family"),
            line.count("agents"),
            line.count("step"),
            line.count("vertices"),
            line.count("obstacles")),
        new Row.Entrant(
            line.text("configuration"), line.text("command"), line.text("cost_pattern")),
        new Terms(
            line.word("conflicts", ConflictRule.values()),
            line.word("objective", Objective.values()),
            line.decimal("time_limit")),
        new Answer(
            line.word("status", RunStatus.values()),
            line.optionalCount("cost"),
            line.optionalCount("bound"),
            line.optionalCount("sum_of_costs"),
            line.optionalCount("makespan"),
            line.text("statistics"),
            line.text("note")),
        new Row.Usage(
            line.decimal("seconds"), line.optionalCount("peak_mb"), line.count("memory_limit_mb")),
        line.text("version"));
  }
}
