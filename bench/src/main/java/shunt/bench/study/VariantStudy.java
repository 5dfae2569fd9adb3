package shunt.bench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.mapf.Strategy;
import shunt.mapf.io.Words;

/**
 * Each setting against the baseline on the same instances. A run that was cut off counts with the
 * work that it had, which pulls a ratio towards 1; wins and losses do not suffer from that.
 */
final class VariantStudy {
  private final Measurements measurements;
  private final List<Subject> subjects;

  /** Two-phase with attribution is left out, as it repeats the baseline's search. */
  private final List<Setting> settings;

  VariantStudy(Measurements measurements) {
    this.measurements = measurements;
    subjects = measurements.subjects();
    settings = measurements.settings().stream().filter(s -> s != Setting.TWO_PHASE_STATS).toList();
  }

  void addTo(Report report) {
    List<Setting> variants = settings.stream().filter(s -> s != Setting.BASELINE).toList();
    List<Setting> counted = variants.stream().filter(VariantStudy::countsWork).toList();
    List<Setting> twoPhase =
        variants.stream().filter(s -> s.options().strategy() == Strategy.TWO_PHASE).toList();
    report.file("variants.csv", sheet());
    report.file("variants.svg", plot(twoPhase).toSvg());
    table(
        report,
        "The baseline's work, in millions of ticks",
        List.of(Setting.BASELINE),
        pairs -> Report.cell(pairs.mean(run -> work(run) / 1e6)));
    table(
        report,
        "Work over the baseline's",
        counted,
        pairs -> Report.cell(pairs.ratio(VariantStudy::work)));
    table(
        report, "Runs finished", settings, pairs -> pairs.finished() + " of " + pairs.all().size());
    table(
        report,
        "Wins and losses against the baseline",
        counted,
        pairs -> pairs.wins() + " : " + pairs.losses());
    table(
        report,
        "Work of the first phase over the baseline's",
        twoPhase,
        pairs -> Report.cell(pairs.ratio(VariantStudy::firstPhase)));
    table(
        report,
        "Clauses over the baseline's, where both finished",
        twoPhase,
        pairs -> Report.cell(pairs.bothFinished().ratio(VariantStudy::clauses)));
    table(
        report,
        "Conflicts over the baseline's, where both finished",
        twoPhase,
        pairs -> Report.cell(pairs.bothFinished().ratio(VariantStudy::conflicts)));
    table(
        report,
        "Seconds over the baseline's",
        variants,
        pairs -> Report.cell(pairs.ratio(VariantStudy::seconds)));
  }

  /** What clingo spends is only the time for which it was waited for. */
  private static boolean countsWork(Setting setting) {
    return setting.options().strategy() != Strategy.ASP;
  }

  private void table(
      Report report, String title, List<Setting> shown, Function<Pairs, String> cell) {
    List<List<String>> rows = new ArrayList<>();
    for (Setting setting : shown) {
      Stream<String> cells =
          subjects.stream().map(subject -> cell.apply(Pairs.of(measurements, subject, setting)));
      rows.add(Stream.concat(Stream.of("`" + Words.of(setting) + "`"), cells).toList());
    }
    report.table(
        title,
        Stream.concat(Stream.of("setting"), subjects.stream().map(Subject::name)).toList(),
        rows);
  }

  private String sheet() {
    Sheet sheet =
        new Sheet(
            "suite,rule,setting,finished,runs,seconds,seconds_low,seconds_high,ratio,low,high,"
                + "wins,losses,both_finished"
                + columns("win_percent")
                + columns("work")
                + columns("work_ratio")
                + columns("first_phase_ratio")
                + columns("clauses_ratio")
                + columns("conflicts_ratio"));
    for (Subject subject : subjects) {
      for (Setting setting : settings) {
        Pairs pairs = Pairs.of(measurements, subject, setting);
        Pairs counted = countsWork(setting) ? pairs : new Pairs(List.of());
        sheet.add(
            subject.suite(),
            subject.rule(),
            setting,
            pairs.finished(),
            pairs.all().size(),
            pairs.mean(VariantStudy::seconds),
            pairs.ratio(VariantStudy::seconds),
            counted.wins(),
            counted.losses(),
            pairs.bothFinished().all().size(),
            counted.winShare(),
            counted.mean(VariantStudy::work),
            counted.ratio(VariantStudy::work),
            counted.ratio(VariantStudy::firstPhase),
            counted.bothFinished().ratio(VariantStudy::clauses),
            counted.bothFinished().ratio(VariantStudy::conflicts));
      }
    }
    return sheet.text();
  }

  private static String columns(String estimate) {
    return "," + estimate + "," + estimate + "_low," + estimate + "_high";
  }

  private Plot plot(List<Setting> shown) {
    Plot plot =
        new Plot(
            "Work against two-phase with its defaults",
            Axis.categories("", shown.stream().map(Words::of).toList()),
            Axis.log("ratio"));
    for (Subject subject : subjects) {
      double sideways = 0.12 * (subjects.indexOf(subject) - (subjects.size() - 1) / 2.0);
      List<Point> points = new ArrayList<>();
      for (Setting setting : shown) {
        Optional<Estimate> ratio =
            Pairs.of(measurements, subject, setting).ratio(VariantStudy::work);
        ratio.ifPresent(estimate -> points.add(estimate.at(shown.indexOf(setting) + sideways)));
      }
      plot.add(new Series(subject.name(), Series.Kind.SCATTER, points));
    }
    return plot.add(
        new Series(
            "", Series.Kind.GUIDE, List.of(new Point(-0.5, 1), new Point(shown.size() - 0.5, 1))));
  }

  // Ratios need positive measures, and an easy instance may have no conflict and no clause.

  private static double work(Measurement run) {
    return run.effort().work() + 1.0;
  }

  private static double firstPhase(Measurement run) {
    return run.effort().firstPhase().orElse(run.effort().work()) + 1.0;
  }

  private static double clauses(Measurement run) {
    return run.effort().clauses() + 1.0;
  }

  private static double conflicts(Measurement run) {
    return run.effort().conflicts() + 1.0;
  }

  private static double seconds(Measurement run) {
    return Math.max(1e-6, run.effort().seconds());
  }
}
