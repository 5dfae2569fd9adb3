package shunt.bench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.mapf.io.Words;
import shunt.sat.FamilyCounts;

/** The share of the engine's work that each family causes, as a mean over instances. */
final class ShareStudy {
  private static final Set<String> SWAP_AND_FOLLOW = Set.of("H9", "H10");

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

    String label() {
      return Words.of(this).replace('-', ' ');
    }
  }

  private final Measurements measurements;
  private final List<Subject> subjects;
  private final List<Setting> settings;

  ShareStudy(Measurements measurements) {
    this.measurements = measurements;
    subjects = measurements.subjects();
    settings = measurements.settings().stream().filter(s -> s.options().attribution()).toList();
  }

  void addTo(Report report) {
    report.file("shares.csv", sheet());
    report.file("shares.svg", plot().toSvg());
    List<List<String>> rows = new ArrayList<>();
    for (Setting setting : settings) {
      for (Work work : Work.values()) {
        String label = "`" + Words.of(setting) + "`: " + work.label();
        rows.add(row(label, setting, SWAP_AND_FOLLOW, work));
      }
    }
    report.table("The share of H9 and H10, in percent", header("work"), rows);
    for (Setting setting : settings) {
      report.table(
          "Each family's share of the propagations of `" + Words.of(setting) + "`, in percent",
          header("family"),
          families(subjects, setting).stream()
              .map(family -> row(family, setting, Set.of(family), Work.PROPAGATIONS))
              .toList());
    }
  }

  private List<String> header(String corner) {
    return Stream.concat(Stream.of(corner), subjects.stream().map(Subject::name)).toList();
  }

  private List<String> row(String label, Setting setting, Set<String> families, Work work) {
    Stream<String> cells =
        subjects.stream().map(subject -> Report.cell(share(subject, setting, families, work)));
    return Stream.concat(Stream.of(label), cells).toList();
  }

  private String sheet() {
    Sheet sheet = new Sheet("setting,suite,rule,family,work,percent,low,high");
    for (Setting setting : settings) {
      for (Subject subject : subjects) {
        for (String family : families(List.of(subject), setting)) {
          for (Work work : Work.values()) {
            Optional<Estimate> share = share(subject, setting, Set.of(family), work);
            sheet.add(setting, subject.suite(), subject.rule(), family, work, share);
          }
        }
      }
    }
    return sheet.text();
  }

  private Plot plot() {
    Plot plot =
        new Plot(
            "The share of H9 and H10 in two-phase",
            Axis.categories("", subjects.stream().map(Subject::name).toList()),
            Axis.linear("percent").startingAt(0));
    for (Work work : Work.values()) {
      List<Point> points = new ArrayList<>();
      for (Subject subject : subjects) {
        share(subject, Setting.TWO_PHASE_STATS, SWAP_AND_FOLLOW, work)
            .ifPresent(share -> points.add(share.at(subjects.indexOf(subject))));
      }
      plot.add(new Series(work.label(), Series.Kind.BARS, points));
    }
    return plot;
  }

  private List<String> families(List<Subject> among, Setting setting) {
    return among.stream()
        .flatMap(subject -> measurements.of(subject, setting).stream())
        .flatMap(run -> run.families().stream())
        .map(FamilyCounts::family)
        .distinct()
        .toList();
  }

  /** A run with no work of this kind has no shares, and is left out. */
  private Optional<Estimate> share(
      Subject subject, Setting setting, Set<String> families, Work work) {
    double[] shares =
        measurements.of(subject, setting).stream()
            .map(Measurement::families)
            .filter(all -> all.stream().anyMatch(family -> work.of(family) > 0))
            .mapToDouble(
                all ->
                    100.0
                        * all.stream()
                            .filter(family -> families.contains(family.family()))
                            .mapToLong(work::of)
                            .sum()
                        / all.stream().mapToLong(work::of).sum())
            .toArray();
    return shares.length < Estimate.FEWEST
        ? Optional.empty()
        : Optional.of(Estimate.mean(Arrays.stream(shares)));
  }
}
