package shunt.bench.sweep;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import shunt.bench.sweep.jobs.Job;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.bench.sweep.rows.Subject;
import shunt.mapf.io.Words;

/** Tells how a sweep's runs ended, in a line for each configuration and rule. */
final class Summary {
  private Summary() {}

  static void print(List<Job> jobs, Results known, PrintWriter out) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    for (Job job : jobs) {
      String name = job.configuration().entrant().name();
      String label = job.configuration().entrant().label() + ", " + job.terms().rules();
      List<Row> rows = groups.computeIfAbsent(label, absent -> new ArrayList<>());
      for (Subject rung : job.rungs()) {
        known.find(new Row.Key(rung, name, job.terms())).ifPresent(rows::add);
      }
    }
    groups.forEach(
        (label, rows) -> {
          out.println(label + ": " + (rows.isEmpty() ? "no runs yet" : tally(rows)));
          for (RunStatus status : toExplain(rows)) {
            rows.stream()
                .map(Row::answer)
                .filter(answer -> answer.status() == status)
                .findFirst()
                .ifPresent(first -> out.println("  " + Words.of(status) + ": " + first.note()));
          }
        });
  }

  /** A peer that never answers is more likely to be misdefined than to be weak. */
  private static List<RunStatus> toExplain(List<Row> rows) {
    boolean mute =
        rows.stream()
            .allMatch(
                row -> row.entrant().external() && row.answer().status() == RunStatus.UNKNOWN);
    return mute ? List.of(RunStatus.UNKNOWN) : List.of(RunStatus.UNSUPPORTED, RunStatus.CRASHED);
  }

  private static String tally(List<Row> rows) {
    Map<RunStatus, Long> counts =
        rows.stream().collect(groupingBy(row -> row.answer().status(), TreeMap::new, counting()));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + Words.of(count.getKey()))
        .collect(joining(", "));
  }
}
