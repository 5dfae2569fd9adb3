package shunt.bench.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import shunt.bench.sweep.rows.Subject;

/**
 * Sets each configuration's times against those of the first, instance by instance. Only instances
 * that both ran and at least one proved take part.
 */
record BaselineTable(Comparison comparison, List<String> configurations) {
  /** Rows hold milliseconds, and a time of zero would have no ratio. */
  private static final double LEAST_SECONDS = 0.001;

  private record Pair(Trial own, Trial baseline) {
    boolean bothSolved() {
      return own.solved() && baseline.solved();
    }
  }

  /** Returns the table, unless no configuration shares a proven instance with the first. */
  Optional<Table> table() {
    List<String> header = new ArrayList<>(List.of("instances"));
    List<List<Pair>> columns = new ArrayList<>();
    for (String name : configurations.subList(1, configurations.size())) {
      List<Pair> pairs = pairs(name);
      if (!pairs.isEmpty()) {
        header.add(name);
        columns.add(pairs);
      }
    }
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    List<List<String>> rows =
        List.of(
            count("proven by either", columns, pair -> true),
            count("proven by both", columns, Pair::bothSolved),
            count("faster", columns, pair -> ratio(pair) < 1),
            count("slower", columns, pair -> ratio(pair) > 1),
            line("seconds", columns, pairs -> mean(pairs, pair -> seconds(pair.own()))),
            line(
                "the baseline's seconds",
                columns,
                pairs -> mean(pairs, p -> seconds(p.baseline()))),
            line("time over the baseline's", columns, pairs -> mean(pairs, this::ratio)),
            line(
                "the same, where both prove",
                columns,
                pairs -> mean(pairs.stream().filter(Pair::bothSolved).toList(), this::ratio)));
    String caption =
        "Against the baseline, %s. Times and ratios are geometric means, with twice the limit for a failure."
            .formatted(configurations.get(0));
    return Optional.of(new Table(caption, header, rows, true));
  }

  private List<Pair> pairs(String name) {
    Map<Subject, Trial> baselines = new HashMap<>();
    Comparison.by(configurations.get(0), comparison.trials())
        .forEach(trial -> baselines.put(trial.subject(), trial));
    List<Pair> pairs = new ArrayList<>();
    for (Trial own : Comparison.by(name, comparison.trials())) {
      Trial baseline = baselines.get(own.subject());
      if (baseline != null && (own.solved() || baseline.solved())) {
        pairs.add(new Pair(own, baseline));
      }
    }
    return pairs;
  }

  private double seconds(Trial trial) {
    return Math.max(LEAST_SECONDS, comparison.penalised(trial));
  }

  private double ratio(Pair pair) {
    return seconds(pair.own()) / seconds(pair.baseline());
  }

  /** Returns the geometric mean, with a third decimal where two would show too little. */
  private static String mean(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    if (pairs.isEmpty()) {
      return "";
    }
    double mean = Math.exp(pairs.stream().mapToDouble(value).map(Math::log).sum() / pairs.size());
    return String.format(Locale.ROOT, mean < 0.1 ? "%.3f" : "%.2f", mean);
  }

  private static List<String> count(String label, List<List<Pair>> columns, Predicate<Pair> test) {
    return line(label, columns, pairs -> Long.toString(pairs.stream().filter(test).count()));
  }

  private static List<String> line(
      String label, List<List<Pair>> columns, Function<List<Pair>, String> cell) {
    return Stream.concat(Stream.of(label), columns.stream().map(cell)).toList();
  }
}
