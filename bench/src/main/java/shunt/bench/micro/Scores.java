package shunt.bench.micro;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;

/** Draws JMH's CSV as a table for each benchmark, with a column for each conflict rule. */
final class Scores {
  private static final String ERROR = "score_error_(99.9%)";
  private static final String PARAMETER = "param:_";
  private static final String RULE = "rule";

  /** A mean in microseconds. The error is NaN where JMH had too few rounds to give one. */
  private record Score(Map<String, String> parameters, double mean, double error) {}

  private Scores() {}

  /** Returns Markdown by the name of the benchmark. */
  static Map<String, String> tables(Table csv) throws IOException {
    csv.require(List.of("benchmark", "score", ERROR, "unit"));
    Map<String, List<Score>> scores = new LinkedHashMap<>();
    for (TableRow row : csv.rows()) {
      String name = row.text("benchmark").replace(Scores.class.getPackageName() + ".", "");
      // A profiler's rows have a colon in their name.
      if (!name.contains(":")) {
        scores.computeIfAbsent(name, absent -> new ArrayList<>()).add(read(row, csv.columns()));
      }
    }
    Map<String, String> tables = new LinkedHashMap<>();
    scores.forEach((name, ofOne) -> tables.put(name, table(ofOne)));
    return tables;
  }

  private static Score read(TableRow row, List<String> columns) throws IOException {
    if (!row.text("unit").equals("us/op") || row.decimal("score") <= 0) {
      throw row.error("a score must be a time above 0, in us/op");
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String column : columns) {
      if (column.startsWith(PARAMETER) && !row.verbatim(column).isEmpty()) {
        parameters.put(column.substring(PARAMETER.length()), row.text(column));
      }
    }
    double error = row.text(ERROR).equals("NaN") ? Double.NaN : row.decimal(ERROR);
    return new Score(parameters, row.decimal("score"), error);
  }

  private static String table(List<Score> scores) {
    List<String> varying =
        scores.get(0).parameters.keySet().stream()
            .filter(name -> !name.equals(RULE) && values(scores, name).size() > 1)
            .toList();
    List<String> rules = values(scores, RULE);
    Map<String, Score> firsts = new LinkedHashMap<>();
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    for (Score score : scores) {
      String rule = value(score, RULE);
      String label = varying.stream().map(n -> value(score, n)).collect(Collectors.joining(", "));
      Score first = firsts.computeIfAbsent(rule, absent -> score);
      String ratio = String.format(Locale.ROOT, " (%.2f)", score.mean / first.mean);
      rows.computeIfAbsent(label, absent -> new LinkedHashMap<>())
          .put(rule, time(score) + (varying.isEmpty() ? "" : ratio));
    }
    StringBuilder text = new StringBuilder();
    text.append(line(String.join(", ", varying), rules));
    text.append(line("---", rules.stream().map(rule -> "---").toList()));
    rows.forEach(
        (label, cells) ->
            text.append(line(label, rules.stream().map(r -> cells.getOrDefault(r, "")).toList())));
    return text.toString();
  }

  private static List<String> values(List<Score> scores, String parameter) {
    return scores.stream().map(score -> value(score, parameter)).distinct().toList();
  }

  /** A benchmark with no choice of rule has the one column "time". */
  private static String value(Score score, String parameter) {
    String absent = parameter.equals(RULE) ? "time" : "";
    return score.parameters.getOrDefault(parameter, absent).toLowerCase(Locale.ROOT);
  }

  private static String line(String label, List<String> cells) {
    return "| " + label + " | " + String.join(" | ", cells) + " |\n";
  }

  private static String time(Score score) {
    boolean millis = score.mean >= 1000;
    double value = millis ? score.mean / 1000 : score.mean;
    String digits = value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f";
    String time = String.format(Locale.ROOT, digits, value) + (millis ? " ms" : " µs");
    return Double.isNaN(score.error)
        ? time
        : String.format(Locale.ROOT, "%s ± %.1f%%", time, 100 * score.error / score.mean);
  }
}
