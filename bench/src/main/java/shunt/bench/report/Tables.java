package shunt.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.RunStatus;
import shunt.mapf.io.Words;

/** The tables of a comparison, with a column for each of these configurations. */
record Tables(Comparison comparison, List<String> configurations) {
  List<Table> all() {
    Table solved =
        comparison.ladder()
            ? byFamily(
                "Rungs proven optimal, and in brackets the most agents proven.",
                Tables::rungsAndHighest,
                trials -> Long.toString(solved(trials)))
            : byFamily("Instances proven optimal, of those run.", Tables::share, Tables::share);
    String par2 =
        "PAR-2: mean seconds, with twice the limit for each failure."
            + (comparison.ladder() ? " Rungs above a ladder's end are failures." : "");
    return List.of(solved, byFamily(par2, this::par2, this::par2), outcomes());
  }

  private Table byFamily(
      String caption, Function<List<Trial>, String> cell, Function<List<Trial>, String> total) {
    List<List<String>> rows = new ArrayList<>();
    comparison.families().forEach((family, trials) -> rows.add(trialLine(family, trials, cell)));
    rows.add(trialLine("all", comparison.trials(), total));
    return new Table(caption, header(comparison.ladder() ? "map" : "family"), rows, true);
  }

  private List<String> trialLine(
      String label, List<Trial> trials, Function<List<Trial>, String> cell) {
    return line(
        label,
        name -> {
          List<Trial> own = Comparison.by(name, trials);
          return own.isEmpty() ? "" : cell.apply(own);
        });
  }

  private List<String> header(String label) {
    return line(label, name -> name);
  }

  private List<String> line(String label, Function<String, String> cell) {
    return Stream.concat(Stream.of(label), configurations.stream().map(cell)).toList();
  }

  private static long solved(List<Trial> trials) {
    return trials.stream().filter(Trial::solved).count();
  }

  private static String share(List<Trial> trials) {
    return solved(trials) + " of " + trials.size();
  }

  private static String rungsAndHighest(List<Trial> trials) {
    int highest =
        trials.stream().filter(Trial::solved).mapToInt(t -> t.subject().agents()).max().orElse(0);
    return solved(trials) + " (" + highest + ")";
  }

  private String par2(List<Trial> trials) {
    double sum = trials.stream().mapToDouble(comparison::penalised).sum();
    return String.format(Locale.ROOT, "%.2f", sum / trials.size());
  }

  private Table outcomes() {
    List<List<String>> rows = new ArrayList<>();
    Arrays.stream(RunStatus.values())
        .filter(status -> count(comparison.rows().stream(), status) > 0)
        .map(status -> line(Words.of(status), name -> Long.toString(count(rowsOf(name), status))))
        .forEach(rows::add);
    rows.add(line("plans validated", name -> Long.toString(validated(name))));
    rows.add(line("most memory for a proof, MB", this::peakOfProofs));
    return new Table("How the runs ended.", header("runs"), rows, true);
  }

  private Stream<Row> rowsOf(String configuration) {
    return comparison.rows().stream().filter(row -> row.entrant().name().equals(configuration));
  }

  private static long count(Stream<Row> rows, RunStatus status) {
    return rows.filter(row -> row.answer().status() == status).count();
  }

  private long validated(String configuration) {
    return rowsOf(configuration).filter(row -> row.answer().sumOfCosts().isPresent()).count();
  }

  private String peakOfProofs(String configuration) {
    OptionalLong peak =
        rowsOf(configuration)
            .filter(Row::proven)
            .flatMapToLong(row -> row.usage().peakMegabytes().stream())
            .max();
    return peak.isPresent() ? Long.toString(peak.getAsLong()) : "";
  }
}
