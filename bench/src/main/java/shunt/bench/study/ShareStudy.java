package shunt.bench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.mapf.io.Words;
import shunt.sat.FamilyCounts;

/** The share of the engine's work that each family causes, as a mean over instances. */
final class ShareStudy {
  private enum Work {
    PROPAGATIONS,
    CONFLICTS,
    ANALYSIS_USES;

    long of(FamilyCounts family) {
      return switch (this) {
        case PROPAGATIONS -> family.propagations();
        case CONFLICTS -> family.conflicts();
        case ANALYSIS_USES -> family.analysisUses();
      };
    }
  }

  private ShareStudy() {}

  static void writeTo(Map<String, String> files, Measurements measurements) {
    Sheet sheet = new Sheet("setting,suite,rule,family,work,percent,low,high");
    for (Setting setting : measurements.settings().stream().filter(Setting::attributes).toList()) {
      for (Subject subject : measurements.subjects()) {
        List<Measurement> runs = measurements.of(subject, setting);
        for (String family : families(runs)) {
          for (Work work : Work.values()) {
            Estimate share = share(runs, List.of(family), work::of);
            sheet.add(setting, subject.suite(), subject.rule(), family, work, share);
          }
        }
      }
    }
    files.put("shares.csv", sheet.text());
    files.put("shares.svg", plot(measurements).toSvg());
  }

  private static Plot plot(Measurements measurements) {
    List<Subject> subjects = measurements.subjects();
    Plot plot =
        new Plot(
            "The share of H9 and H10 in two-phase",
            Axis.categories("", subjects.stream().map(Subject::name).toList()),
            Axis.linear("percent").startingAt(0));
    for (Work work : Work.values()) {
      List<Point> points = new ArrayList<>();
      for (Subject subject : subjects) {
        List<Measurement> runs = measurements.of(subject, Setting.TWO_PHASE_STATS);
        points.add(share(runs, List.of("H9", "H10"), work::of).at(points.size()));
      }
      plot.add(new Series(Words.of(work).replace('-', ' '), Series.Kind.BARS, points));
    }
    return plot;
  }

  private static List<String> families(List<Measurement> runs) {
    return runs.stream()
        .flatMap(run -> run.result().attribution().stream())
        .map(FamilyCounts::family)
        .distinct()
        .toList();
  }

  /** A run with no work of this kind counts as a share of 0. */
  private static Estimate share(
      List<Measurement> runs, List<String> families, ToLongFunction<FamilyCounts> work) {
    return Estimate.mean(
        runs.stream()
            .map(run -> run.result().attribution())
            .mapToDouble(
                all ->
                    100.0
                        * all.stream()
                            .filter(f -> families.contains(f.family()))
                            .mapToLong(work)
                            .sum()
                        / Math.max(1, all.stream().mapToLong(work).sum())));
  }
}
