package shunt.bench.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import shunt.bench.sweep.rows.Row;

/** What each run took on the instances that somebody left unproven. */
record UsageTable(Delays delays, List<String> configurations) {
  Table table() {
    return new Table(
        "Seconds until the run ended, and its peak memory.",
        line("instance", name -> name),
        delays.open().stream()
            .map(
                subject ->
                    line(
                        subject.describe(),
                        name -> delays.row(subject, name).map(UsageTable::cell).orElse("")))
            .toList(),
        true);
  }

  private static String cell(Row row) {
    String time = String.format(Locale.ROOT, "%.1f s", row.usage().seconds());
    return row.usage().peakMegabytes().isPresent()
        ? time + ", " + row.usage().peakMegabytes().getAsLong() + " MB"
        : time;
  }

  private List<String> line(String label, Function<String, String> cell) {
    return Stream.concat(Stream.of(label), configurations.stream().map(cell)).toList();
  }
}
