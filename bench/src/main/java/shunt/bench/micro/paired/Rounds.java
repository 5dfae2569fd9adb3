package shunt.bench.micro.paired;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.openjdk.jmh.util.ListStatistics;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;

/** What {@link Trials} measured, and the costs that follow from it. */
public final class Rounds {
  public static final int FEWEST_TRIALS = 3;
  public static final List<String> COLUMNS = List.of("trial", "erased_us", "off_us", "on_us");

  /** The CPU time of one run on each engine, in microseconds. */
  record Round(int trial, long erased, long off, long on) {}

  private final List<Round> all;

  Rounds(List<Round> all) {
    this.all = all;
  }

  public static Rounds read(Path file) throws IOException {
    List<Round> all = new ArrayList<>();
    for (TableRow row : Table.read(file, COLUMNS.toArray(String[]::new))) {
      Round round =
          new Round(
              row.count("trial"), row.count("erased_us"), row.count("off_us"), row.count("on_us"));
      if (round.erased == 0 || round.off == 0 || round.on == 0) {
        throw row.error("a time must be above 0");
      }
      all.add(round);
    }
    if (all.stream().mapToInt(Round::trial).distinct().count() < FEWEST_TRIALS) {
      throw new IOException(file + ": an interval needs " + FEWEST_TRIALS + " trials or more");
    }
    return new Rounds(all);
  }

  public String csv() {
    return all.stream()
        .map(round -> round.trial + "," + round.erased + "," + round.off + "," + round.on + "\n")
        .collect(Collectors.joining("", String.join(",", COLUMNS) + "\n", ""));
  }

  /** Returns Markdown. */
  public String table() {
    return "| attribution | time over that of an engine without it | 95% interval |\n"
        + "| --- | --- | --- |\n"
        + line("off", Round::off)
        + line("on", Round::on);
  }

  /** The rounds of a trial share one compilation's luck, so a trial counts once: by its median. */
  private String line(String name, ToLongFunction<Round> time) {
    ListStatistics trials = new ListStatistics();
    for (List<Round> trial : all.stream().collect(Collectors.groupingBy(Round::trial)).values()) {
      ListStatistics logs = new ListStatistics();
      trial.forEach(r -> logs.addValue(Math.log((double) time.applyAsLong(r) / r.erased)));
      trials.addValue(logs.getPercentile(50));
    }
    double[] interval = trials.getConfidenceIntervalAt(0.95);
    return "| %s | %s | %s to %s |\n"
        .formatted(name, percent(trials.getMean()), percent(interval[0]), percent(interval[1]));
  }

  private static String percent(double log) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * Math.expm1(log));
  }
}
