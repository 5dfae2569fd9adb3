package shunt.bench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.bench.plot.Series.Kind;
import shunt.bench.report.Delays.Side;
import shunt.bench.report.Figures.Figure;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.Subject;
import shunt.bench.sweep.rows.Trace;

/**
 * The plots of plans and bounds: their delay against agents, and against time.
 *
 * @param configurations all those of the report, so that each keeps its colour in every plot
 */
record DelayFigures(Delays delays, List<String> configurations) {
  /** More would make the page too long to read. */
  private static final int MOST_TRACES = 40;

  private static final double LEAST_SECONDS = 0.01;
  private static final Axis DELAY = Axis.log("delay: cost less the sum of shortest distances");

  List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    Map<String, List<Subject>> families =
        delays.rows().keySet().stream()
            .collect(Collectors.groupingBy(Subject::family, TreeMap::new, Collectors.toList()));
    if (families.size() > 1) {
      Plot plot = new Plot("Instances left unproven", Axis.linear("agents"), DELAY);
      figures.add(new Figure("delay-agents", draw(plot, Kind.SCATTER, this::eachInstance)));
    }
    families.forEach(
        (family, subjects) -> {
          if (families.size() == 1
              || subjects.stream().map(Subject::agents).distinct().count() > 1) {
            Plot plot = new Plot(family, Axis.linear("agents"), DELAY);
            figures.add(
                new Figure(
                    "delay-agents-" + family,
                    draw(plot, Kind.LINE, (name, side) -> means(subjects, name, side))));
          }
        });
    delays.open().stream()
        .filter(
            subject ->
                configurations.stream()
                    .flatMap(name -> delays.row(subject, name).stream())
                    .anyMatch(row -> !row.answer().trace().moments().isEmpty()))
        .sorted(Comparator.comparingInt(subject -> -subject.agents()))
        .limit(MOST_TRACES)
        .forEach(subject -> figures.add(againstTime(subject)));
    return figures;
  }

  private String draw(Plot plot, Kind kind, BiFunction<String, Side, List<Point>> points) {
    for (String name : configurations) {
      plot.add(series(name, kind, points.apply(name, Side.PLAN)));
      plot.addCompanion(series(name + ", bound", kind, points.apply(name, Side.BOUND)));
    }
    return plot.toSvg();
  }

  /** Steps need two points to show. */
  private static Series series(String name, Kind kind, List<Point> points) {
    // A logarithmic axis would draw a delay of zero at its lower end, whatever stands there.
    List<Point> shown =
        points.stream()
            .map(point -> new Point(point.x(), Math.max(1, point.y())).noted(point.note()))
            .toList();
    return new Series(name, points.size() == 1 ? Kind.SCATTER : kind, shown);
  }

  private List<Point> eachInstance(String name, Side side) {
    List<Point> points = new ArrayList<>();
    for (Subject subject : delays.open()) {
      delays
          .delay(subject, name, side)
          .ifPresent(
              delay ->
                  points.add(
                      new Point(subject.agents(), (double) delay)
                          .noted(subject.describe() + ": " + delay)));
    }
    return points;
  }

  /** Leaves out a number of agents at which a run has no delay, as the rest would flatter it. */
  private List<Point> means(List<Subject> subjects, String name, Side side) {
    Map<Integer, List<OptionalLong>> byAgents = new TreeMap<>();
    for (Subject subject : subjects) {
      if (delays.row(subject, name).isPresent()) {
        byAgents
            .computeIfAbsent(subject.agents(), agents -> new ArrayList<>())
            .add(delays.delay(subject, name, side));
      }
    }
    List<Point> points = new ArrayList<>();
    byAgents.forEach(
        (agents, values) -> {
          if (values.stream().allMatch(OptionalLong::isPresent)) {
            points.add(
                new Point(
                    agents,
                    values.stream().mapToLong(OptionalLong::getAsLong).average().orElseThrow()));
          }
        });
    return points;
  }

  private Figure againstTime(Subject subject) {
    Plot plot = new Plot(subject.describe(), Axis.log("seconds"), DELAY);
    String instance = subject.instance().substring(subject.instance().indexOf('/') + 1);
    return new Figure(
        "delay-time-" + instance + "-" + subject.agents(),
        draw(plot, Kind.STEPS, (name, side) -> trace(subject, name, side)));
  }

  /** Ends with the answer, which is all that a solver with no trace shows. */
  private List<Point> trace(Subject subject, String name, Side side) {
    OptionalLong last = delays.delay(subject, name, side);
    if (last.isEmpty()) {
      return List.of();
    }
    Row row = delays.row(subject, name).orElseThrow();
    List<Point> points = new ArrayList<>();
    for (Trace.Moment moment : row.answer().trace().moments()) {
      OptionalLong delay =
          delays.delay(subject, side == Side.PLAN ? moment.cost() : moment.bound());
      // A bound begins at no delay, for which a logarithmic axis has no place.
      if (delay.orElse(0) > 0) {
        points.add(
            new Point(Math.max(LEAST_SECONDS, moment.seconds()), (double) delay.getAsLong()));
      }
    }
    points.add(
        new Point(Math.max(LEAST_SECONDS, row.usage().seconds()), (double) last.getAsLong()));
    return points;
  }
}
