package shunt.mapf.cli.mapf;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import shunt.mapf.Progress;
import shunt.mapf.io.Json;

/** What {@code solve --trace} adds: the cost and the bound each time that one of them moved. */
final class Trace {
  private static final String ROW = "%10s%14s%14s%n";

  private record Moment(long millis, Progress progress) {}

  private final List<Moment> moments = new ArrayList<>();

  void add(Duration elapsed, Progress progress) {
    moments.add(new Moment(elapsed.toMillis(), progress));
  }

  void printTable(PrintWriter out) {
    out.println();
    out.printf(ROW, "seconds", "cost", "lower bound");
    for (Moment moment : moments) {
      Progress progress = moment.progress();
      String cost = progress.cost().isPresent() ? Json.number(progress.cost()) : "-";
      out.printf(ROW, Json.thousandths(moment.millis()), cost, progress.lowerBound());
    }
  }

  String json() {
    StringJoiner rows = new StringJoiner(", ", "[", "]");
    for (Moment moment : moments) {
      rows.add(
          ("{\"seconds\": " + Json.thousandths(moment.millis()))
              + (", \"cost\": " + Json.number(moment.progress().cost()))
              + (", \"lowerBound\": " + moment.progress().lowerBound() + "}"));
    }
    return rows.toString();
  }
}
