package shunt.bench.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.bench.study.Estimate;
import shunt.bench.study.Sheet;
import shunt.mapf.AtMostOne;
import shunt.mapf.io.Words;

/** The files of a study: the means, the counts behind them, and a plot for each measure. */
final class Findings {
  private static final Contender PAPERS = new Contender(Encoding.SHIFT, AtMostOne.NATIVE);
  private static final List<Measure> PLOTTED =
      List.of(Measure.FOUND_BETWEEN_AGENTS, Measure.STEPS_AHEAD, Measure.LENGTH, Measure.LBD);

  private Findings() {}

  /** Returns each file's text by its name. */
  static Map<String, String> files(List<Sample> samples) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("strength.csv", means(samples));
    files.put("strength-counts.csv", counts(samples));
    PLOTTED.forEach(
        measure -> files.put("strength-" + Words.of(measure) + ".svg", plot(samples, measure)));
    return files;
  }

  private static String means(List<Sample> samples) {
    Sheet sheet =
        new Sheet(
            "family,conflicts,encoding,amo,measure,instances,mean,low,high,less_shift,less_shift_low,less_shift_high");
    for (Sample sample : samples) {
      for (Measure measure : Measure.values()) {
        double[] papers = sample.values(PAPERS, measure);
        for (Contender contender : Contender.ALL) {
          double[] values = sample.values(contender, measure);
          double[] differences =
              IntStream.range(0, values.length).mapToDouble(i -> values[i] - papers[i]).toArray();
          long instances = Arrays.stream(values).filter(Double::isFinite).count();
          List<Object> row =
              new ArrayList<>(
                  List.of(
                      sample.family(),
                      sample.rule(),
                      contender.encoding(),
                      contender.atMostOne(),
                      measure,
                      instances));
          row.addAll(cells(values));
          row.addAll(cells(differences));
          sheet.add(row.toArray());
        }
      }
    }
    return sheet.text();
  }

  private static List<?> cells(double[] values) {
    Optional<Estimate> mean = estimate(values);
    return mean.isPresent() ? List.of(mean.get()) : List.of("", "", "");
  }

  /** Returns the mean of the instances that have a value, if they are enough for an interval. */
  private static Optional<Estimate> estimate(double[] values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
    return known.length < 3 ? Optional.empty() : Optional.of(Estimate.of(Arrays.stream(known)));
  }

  private static String counts(List<Sample> samples) {
    Sheet sheet =
        new Sheet(
            "family,conflicts,seed,encoding,amo,implied,found,trivial,dead_ends,steps_ahead,"
                + "steps_ahead_by_search,wrong_decisions,clauses,clause_literals,clause_levels");
    for (Sample sample : samples) {
      sample
          .trials()
          .forEach(
              (seed, trial) -> {
                for (Contender contender : Contender.ALL) {
                  Counts c = Objects.requireNonNull(trial.get(contender));
                  sheet.add(
                      sample.family(),
                      sample.rule(),
                      seed,
                      contender.encoding(),
                      contender.atMostOne(),
                      c.implied,
                      c.found,
                      c.trivial,
                      c.deadEnds,
                      c.stepsAhead,
                      c.stepsAheadBySearch,
                      c.wrongDecisions,
                      c.clauses,
                      c.clauseLiterals,
                      c.clauseLevels);
                }
              });
    }
    return sheet.text();
  }

  private static String plot(List<Sample> samples, Measure measure) {
    Axis across = Axis.categories("", samples.stream().map(Sample::name).toList());
    Plot plot = new Plot("", across, Axis.linear(measure.caption));
    for (Contender contender : Contender.ALL) {
      List<Point> points = new ArrayList<>();
      for (int i = 0; i < samples.size(); i++) {
        int place = i;
        estimate(samples.get(i).values(contender, measure))
            .ifPresent(mean -> points.add(mean.at(place)));
      }
      String name = Words.of(contender.encoding());
      if (contender.atMostOne() == AtMostOne.NATIVE) {
        plot.add(new Series(name, Series.Kind.BARS, points));
      } else {
        plot.addCompanion(new Series(name + ", clausal", Series.Kind.BARS, points));
      }
    }
    return plot.toSvg();
  }
}
