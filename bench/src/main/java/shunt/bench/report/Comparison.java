package shunt.bench.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.Subject;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.Objective;
import shunt.mapf.io.Words;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.model.AtGoal;

/**
 * Runs that may be compared: those with the same terms, and all on ladders or none.
 *
 * @param trials one for each row, and a failure for each rung that others reached above a ladder's
 *     end
 */
record Comparison(Terms terms, boolean ladder, List<Row> rows, List<Trial> trials) {
  private record Kind(Terms terms, boolean ladder) {}

  private record Ladder(String instance, String fingerprint, int step, String configuration) {}

  static List<Comparison> split(List<Row> rows) {
    Map<Kind, List<Row>> groups =
        rows.stream().collect(groupingBy(row -> new Kind(row.terms(), row.subject().onLadder())));
    return groups.entrySet().stream()
        .map(group -> of(group.getKey(), group.getValue()))
        .sorted(
            Comparator.comparing(Comparison::ladder)
                .thenComparing(one -> one.terms().objective())
                .thenComparing(one -> one.terms().atGoal())
                .thenComparing(one -> one.terms().conflicts())
                .thenComparingDouble(one -> one.terms().timeLimit()))
        .toList();
  }

  private static Comparison of(Kind kind, List<Row> rows) {
    List<Trial> trials = new ArrayList<>();
    if (kind.ladder()) {
      Map<String, List<Row>> maps =
          rows.stream().collect(groupingBy(row -> row.subject().family(), TreeMap::new, toList()));
      maps.values().forEach(map -> trials.addAll(climbs(map)));
    } else {
      rows.forEach(row -> trials.add(trial(row)));
    }
    return new Comparison(kind.terms(), kind.ladder(), rows, trials);
  }

  private static List<Trial> climbs(List<Row> onOneMap) {
    Map<Ladder, List<Row>> ladders =
        onOneMap.stream().collect(groupingBy(Comparison::ladderOf, LinkedHashMap::new, toList()));
    int top = onOneMap.stream().mapToInt(row -> row.subject().agents()).max().orElse(0);
    List<Trial> trials = new ArrayList<>();
    for (List<Row> ladder : ladders.values()) {
      Optional<Row> failure =
          ladder.stream()
              .filter(row -> !row.proven())
              .min(Comparator.comparingInt(row -> row.subject().agents()));
      int end = failure.map(row -> row.subject().agents()).orElse(top + 1);
      ladder.stream()
          .filter(row -> row.subject().agents() < end)
          .forEach(row -> trials.add(trial(row)));
      Subject rung = ladder.get(0).subject();
      for (int agents = end; agents <= top; agents += rung.step()) {
        trials.add(new Trial(rung.withAgents(agents), ladder.get(0).entrant().name(), false, 0));
      }
    }
    return trials;
  }

  private static Ladder ladderOf(Row row) {
    Subject rung = row.subject();
    return new Ladder(rung.instance(), rung.fingerprint(), rung.step(), row.entrant().name());
  }

  private static Trial trial(Row row) {
    return new Trial(row.subject(), row.entrant().name(), row.proven(), row.usage().seconds());
  }

  SortedMap<String, List<Trial>> families() {
    return trials.stream()
        .collect(groupingBy(trial -> trial.subject().family(), TreeMap::new, toList()));
  }

  /** Returns those of the configurations that take part, in the same order. */
  List<String> among(List<String> configurations) {
    return configurations.stream().filter(name -> !by(name, trials).isEmpty()).toList();
  }

  static List<Trial> by(String configuration, List<Trial> trials) {
    return trials.stream().filter(trial -> trial.configuration().equals(configuration)).toList();
  }

  /** Returns a trial's seconds, or twice the limit if it failed. */
  double penalised(Trial trial) {
    return trial.solved() ? trial.seconds() : 2 * terms.timeLimit();
  }

  String title() {
    return "%s: %s conflicts, %s%s, %s s"
        .formatted(
            ladder ? "Ladders" : "Instances",
            Words.of(terms.conflicts()),
            terms.atGoal() == AtGoal.VANISH ? "agents vanish at their goals, " : "",
            terms.objective() == Objective.MAKESPAN ? "makespan" : "sum of costs",
            CsvLines.number(terms.timeLimit()));
  }

  /** Returns what a reader must know before comparing its times. */
  Optional<String> caution() {
    return rows.stream().anyMatch(row -> row.entrant().start() == Row.Start.WARM)
        ? Optional.of(
            "Times marked warm are those of requests to a process that was already running. Any others are those of whole processes, start-up included.")
        : Optional.empty();
  }

  /** Returns how the names of its files begin. */
  String prefix() {
    return (ladder ? "ladder-" : "")
        + terms.rules().replace(", ", "-")
        + (terms.objective() == Objective.MAKESPAN ? "-makespan-" : "-")
        + CsvLines.number(terms.timeLimit())
        + "s";
  }
}
