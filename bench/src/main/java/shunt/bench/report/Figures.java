package shunt.bench.report;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.bench.plot.Series.Kind;
import shunt.bench.sweep.rows.Subject;

/**
 * The plots of a comparison.
 *
 * @param configurations all those of the report, so that each keeps its colour in every plot
 */
record Figures(Comparison comparison, List<String> configurations) {
  /** A plot, and what to call its file. */
  record Figure(String name, String svg) {}

  /** A property of instances to plot the success rate against. */
  private record Measure(String name, String label, ToLongFunction<Subject> of) {}

  private static final Measure AGENTS = new Measure("agents", "agents", Subject::agents);
  private static final Measure OBSTACLES =
      new Measure(
          "obstacles",
          "obstacles, % of cells",
          map ->
              Math.round(100.0 * map.obstacles() / Math.max(1, map.obstacles() + map.vertices())));
  private static final Measure DENSITY =
      new Measure(
          "density",
          "agents per 100 free cells, to the nearest 5",
          map -> 5 * Math.round(20.0 * map.agents() / Math.max(1, map.vertices())));

  List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("solved", solvedAgainstTime("", comparison.trials())));
    if (!comparison.ladder()) {
      // On ladders only the easy maps reach high densities, which would look like success.
      addSuccessRate(figures, "", comparison.trials(), DENSITY);
    }
    Map<String, List<Trial>> families = comparison.families();
    families.forEach(
        (family, trials) -> {
          if (families.size() > 1 && !comparison.ladder()) {
            figures.add(new Figure("solved-" + family, solvedAgainstTime(family, trials)));
          }
          addSuccessRate(figures, family, trials, AGENTS);
          addSuccessRate(figures, family, trials, OBSTACLES);
        });
    List<String> rivals = comparison.among(configurations);
    for (String rival : rivals.subList(1, rivals.size())) {
      figures.add(new Figure("scatter-" + rival, scatter(rivals.get(0), rival)));
    }
    return figures;
  }

  private String solvedAgainstTime(String title, List<Trial> trials) {
    double limit = comparison.terms().timeLimit();
    String counted = comparison.ladder() ? "rungs proven optimal" : "instances proven optimal";
    Plot plot =
        new Plot(
            title,
            Axis.log(comparison.caution().isPresent() ? "seconds" : "seconds, whole process")
                .endingAt(limit),
            Axis.linear(counted).startingAt(0));
    for (String name : configurations) {
      List<Trial> own = Comparison.by(name, trials);
      double[] times =
          own.stream().filter(Trial::solved).mapToDouble(Trial::seconds).sorted().toArray();
      List<Point> points = new ArrayList<>();
      if (!own.isEmpty()) {
        points.add(new Point(times.length == 0 ? limit / 10 : times[0], 0));
        for (int i = 0; i < times.length; i++) {
          points.add(new Point(times[i], i + 1));
        }
        points.add(new Point(limit, times.length));
      }
      plot.add(new Series(name + " (" + times.length + ")", Kind.STEPS, points));
    }
    return plot.toSvg();
  }

  /** Adds the plot, unless the measure is the same for all the instances. */
  private void addSuccessRate(
      List<Figure> figures, String family, List<Trial> trials, Measure measure) {
    if (trials.stream().map(Trial::subject).mapToLong(measure.of()).distinct().count() < 2) {
      return;
    }
    Axis rate = Axis.linear("proven optimal, %").startingAt(0).endingAt(100);
    Plot plot = new Plot(family, Axis.linear(measure.label()), rate);
    for (String name : configurations) {
      Map<Long, Double> rates =
          Comparison.by(name, trials).stream()
              .collect(
                  groupingBy(
                      trial -> measure.of().applyAsLong(trial.subject()),
                      TreeMap::new,
                      averagingDouble(trial -> trial.solved() ? 100 : 0)));
      List<Point> points = new ArrayList<>();
      rates.forEach((value, percent) -> points.add(new Point(value.doubleValue(), percent)));
      plot.add(new Series(name, Kind.LINE, points));
    }
    String name = "success-" + measure.name() + (family.isEmpty() ? "" : "-" + family);
    figures.add(new Figure(name, plot.toSvg()));
  }

  private String scatter(String baseline, String rival) {
    Map<Subject, Trial> baselines = new HashMap<>();
    Comparison.by(baseline, comparison.trials()).forEach(t -> baselines.put(t.subject(), t));
    double limit = comparison.terms().timeLimit();
    double least = limit / 10;
    List<Point> points = new ArrayList<>();
    for (Trial trial : Comparison.by(rival, comparison.trials())) {
      Trial other = baselines.get(trial.subject());
      if (other != null) {
        String note = trial.subject().describe() + ": " + time(other) + " and " + time(trial);
        Point point = new Point(place(other), place(trial)).noted(note);
        least = Math.min(least, Math.min(point.x(), point.y()));
        points.add(point);
      }
    }
    Plot plot =
        new Plot(
            "Above the diagonal, " + baseline + " is the faster",
            Axis.log(baseline + ", seconds; failures at the edge").endingAt(limit),
            Axis.log(rival + ", seconds").endingAt(limit));
    plot.add(new Series("", Kind.GUIDE, List.of(new Point(least, least), new Point(limit, limit))));
    for (String name : configurations) {
      plot.add(new Series("", Kind.SCATTER, name.equals(rival) ? points : List.of()));
    }
    return plot.toSvg();
  }

  private double place(Trial trial) {
    return trial.solved() ? trial.seconds() : comparison.terms().timeLimit();
  }

  private static String time(Trial trial) {
    return trial.solved() ? String.format(Locale.ROOT, "%.2f s", trial.seconds()) : "not proven";
  }
}
