package shunt.bench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.mapf.io.Words;

/**
 * Each setting's time over the baseline's on the same instance. A run that was stopped counts with
 * the time that it had, so a ratio with unfinished runs understates the difference.
 */
final class VariantStudy {
  private VariantStudy() {}

  static void writeTo(Map<String, String> files, Measurements measurements) {
    List<Setting> timed = measurements.settings().stream().filter(s -> !s.attributes()).toList();
    Sheet sheet =
        new Sheet(
            "suite,rule,setting,finished,runs,seconds,seconds_low,seconds_high,ratio,low,high");
    Plot plot =
        new Plot(
            "Time against two-phase with its defaults",
            Axis.categories("", timed.stream().skip(1).map(Words::of).toList()),
            Axis.log("ratio"));
    List<Subject> subjects = measurements.subjects();
    for (Subject subject : subjects) {
      List<Measurement> baseline = measurements.of(subject, Setting.BASELINE);
      double sideways = 0.15 * (subjects.indexOf(subject) - (subjects.size() - 1) / 2.0);
      List<Point> points = new ArrayList<>();
      for (Setting setting : timed) {
        List<Measurement> runs = measurements.of(subject, setting);
        Estimate ratio =
            Estimate.geometricMean(
                IntStream.range(0, runs.size())
                    .mapToDouble(i -> runs.get(i).seconds() / baseline.get(i).seconds()));
        sheet.add(
            subject.suite(),
            subject.rule(),
            setting,
            runs.stream().filter(Measurement::finished).count(),
            runs.size(),
            Estimate.geometricMean(runs.stream().mapToDouble(Measurement::seconds)),
            ratio);
        if (setting != Setting.BASELINE) {
          points.add(ratio.at(points.size() + sideways));
        }
      }
      plot.add(new Series(subject.name(), Series.Kind.SCATTER, points));
    }
    plot.add(
        new Series(
            "", Series.Kind.GUIDE, List.of(new Point(-0.5, 1), new Point(timed.size() - 1.5, 1))));
    files.put("variants.csv", sheet.text());
    files.put("variants.svg", plot.toSvg());
  }
}
