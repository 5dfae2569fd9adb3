package shunt.bench.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Subject;

/**
 * The delays of a comparison's plans and bounds. A delay is a sum of costs less the sum of the
 * agents' shortest distances: the part that a solver can do something about.
 */
record Delays(Map<Subject, Map<String, Row>> rows) {
  /** What has a delay. */
  enum Side {
    PLAN,
    BOUND;

    OptionalLong of(Answer answer) {
      if (answer.status() == RunStatus.INVALID) {
        return OptionalLong.empty();
      }
      return this == PLAN ? answer.cost() : answer.bound();
    }
  }

  static Delays of(Comparison comparison) {
    Map<Subject, Map<String, Row>> rows =
        new TreeMap<>(
            Comparator.comparing(Subject::instance)
                .thenComparingInt(Subject::agents)
                .thenComparing(Subject::toString));
    for (Row row : comparison.rows()) {
      rows.computeIfAbsent(row.subject(), subject -> new HashMap<>())
          .put(row.entrant().name(), row);
    }
    return new Delays(rows);
  }

  /** Returns the instances on which somebody has a plan with a known delay, and no proof. */
  List<Subject> open() {
    return rows.keySet().stream()
        .filter(
            subject ->
                runs(subject).stream()
                    .anyMatch(
                        row ->
                            row.answer().status() == RunStatus.FEASIBLE
                                && delay(subject, row.answer().cost()).isPresent()))
        .toList();
  }

  Optional<Row> row(Subject subject, String configuration) {
    return Optional.ofNullable(rows.getOrDefault(subject, Map.of()).get(configuration));
  }

  OptionalLong delay(Subject subject, String configuration, Side side) {
    return row(subject, configuration)
        .map(row -> delay(subject, side.of(row.answer())))
        .orElse(OptionalLong.empty());
  }

  /** A row of format 1 has no shortest sum, but any other row of its instance serves. */
  OptionalLong delay(Subject subject, OptionalLong value) {
    return runs(subject).stream()
        .flatMapToLong(row -> row.delay(value).stream())
        .map(delay -> Math.max(0, delay))
        .findAny();
  }

  private Collection<Row> runs(Subject subject) {
    return rows.getOrDefault(subject, Map.of()).values();
  }
}
