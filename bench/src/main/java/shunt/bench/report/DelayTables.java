package shunt.bench.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import shunt.bench.report.Delays.Side;
import shunt.bench.sweep.rows.Subject;

/**
 * The delays on the instances that somebody left unproven, with a column for each configuration.
 */
record DelayTables(Delays delays, List<String> configurations) {
  List<Table> all() {
    List<Table> tables = new ArrayList<>();
    add(
        tables,
        Side.PLAN,
        "Delay of the plan: its cost less the sum of shortest distances. Less is better.");
    add(tables, Side.BOUND, "Delay of the lower bound. More is better.");
    return tables;
  }

  private void add(List<Table> tables, Side side, String caption) {
    List<Subject> open = delays.open();
    List<String> names =
        configurations.stream()
            .filter(
                name ->
                    open.stream()
                        .anyMatch(subject -> delays.delay(subject, name, side).isPresent()))
            .toList();
    if (names.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : open) {
      rows.add(line(subject.describe(), names, name -> cell(subject, name, side)));
    }
    if (names.size() > 1) {
      rows.addAll(summary("the best other", names, names, side));
      List<String> peers = names.stream().filter(this::isPeer).toList();
      if (!peers.isEmpty() && names.size() - peers.size() > 1) {
        rows.addAll(summary("the best other solver", peers, names, side));
      }
      String baseline = configurations.get(0);
      if (names.size() > 2 && names.contains(baseline)) {
        rows.addAll(summary(baseline, List.of(baseline), names, side));
      }
    }
    tables.add(new Table(caption, line("instance", names, name -> name), rows, true));
  }

  private boolean isPeer(String name) {
    return delays.open().stream()
        .flatMap(subject -> delays.row(subject, name).stream())
        .anyMatch(row -> row.entrant().external());
  }

  /** Returns the lines that set each of the names against the best of these rivals. */
  private List<List<String>> summary(
      String label, List<String> rivals, List<String> names, Side side) {
    Map<String, double[]> ratios = new HashMap<>();
    Function<String, DoubleStream> own =
        name -> DoubleStream.of(ratios.computeIfAbsent(name, absent -> ratios(name, rivals, side)));
    return List.of(
        line(
            "instances compared with " + label,
            names,
            name -> Long.toString(own.apply(name).count())),
        line(
            "over " + label + ", geometric mean",
            names,
            name ->
                decimal(
                    own.apply(name).map(Math::log).average().stream().map(Math::exp).findAny())),
        line(
            "over " + label + ", at worst",
            names,
            name -> decimal(side == Side.PLAN ? own.apply(name).max() : own.apply(name).min())));
  }

  private String cell(Subject subject, String name, Side side) {
    OptionalLong delay = delays.delay(subject, name, side);
    if (delay.isPresent()) {
      return Long.toString(delay.getAsLong());
    }
    return delays.row(subject, name).isPresent() ? "none" : "";
  }

  /** Returns a ratio for each instance on which it and a rival have a delay. Zero counts as one. */
  private double[] ratios(String name, List<String> rivals, Side side) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (Subject subject : delays.open()) {
      OptionalLong own = delays.delay(subject, name, side);
      OptionalLong best =
          rivals.stream()
              .filter(other -> !other.equals(name))
              .flatMapToLong(other -> delays.delay(subject, other, side).stream())
              .reduce(side == Side.PLAN ? Math::min : Math::max);
      if (own.isPresent() && best.isPresent()) {
        ratios.add((double) Math.max(1, own.getAsLong()) / Math.max(1, best.getAsLong()));
      }
    }
    return ratios.build().toArray();
  }

  private static String decimal(OptionalDouble value) {
    return value.isPresent() ? String.format(Locale.ROOT, "%.2f", value.getAsDouble()) : "";
  }

  private static List<String> line(
      String label, List<String> names, Function<String, String> cell) {
    return Stream.concat(Stream.of(label), names.stream().map(cell)).toList();
  }
}
