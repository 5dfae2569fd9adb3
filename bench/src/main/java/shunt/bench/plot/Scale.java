package shunt.bench.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis fitted to its data: where a value lies, and which values get a tick. */
record Scale(boolean logarithmic, double from, double to, List<Tick> ticks) {
  private static final int MOST_TICKS = 8;
  private static final double SLACK = 1e-9;

  record Tick(double value, String label) {}

  static Scale fit(Axis axis, DoubleStream values) {
    if (!axis.categories().isEmpty()) {
      List<Tick> ticks = new ArrayList<>();
      for (String name : axis.categories()) {
        ticks.add(new Tick(ticks.size(), name));
      }
      return new Scale(false, -0.5, ticks.size() - 0.5, ticks);
    }
    double[] shown =
        DoubleStream.concat(values, DoubleStream.of(axis.from(), axis.to()))
            .filter(value -> axis.logarithmic() ? value > 0 : !Double.isNaN(value))
            .toArray();
    DoubleSummaryStatistics data = DoubleStream.of(shown).summaryStatistics();
    boolean whole = DoubleStream.of(shown).allMatch(value -> value == Math.rint(value));
    double least = data.getCount() == 0 ? 1 : data.getMin();
    double most = data.getCount() == 0 ? 1 : data.getMax();
    least = orElse(axis.from(), least);
    most = orElse(axis.to(), most);
    return axis.logarithmic() && least > 0
        ? fitRatios(axis, least, most)
        : fitDifferences(axis, least, most, whole ? 1 : 0);
  }

  private static Scale fitDifferences(Axis axis, double least, double most, double leastStep) {
    double span = Math.max(most > least ? most - least : MOST_TICKS, leastStep * MOST_TICKS);
    double power = Math.pow(10, Math.floor(Math.log10(span / MOST_TICKS)));
    double step =
        DoubleStream.of(power, 2 * power, 5 * power)
            .filter(candidate -> span / candidate <= MOST_TICKS)
            .findFirst()
            .orElse(10 * power);
    double from = orElse(axis.from(), Math.floor(least / step + SLACK) * step);
    double to = orElse(axis.to(), Math.ceil(most / step - SLACK) * step);
    to = to > from ? to : from + step;
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(from / step - SLACK); i <= to / step + SLACK; i++) {
      ticks.add(tick(i * step));
    }
    return new Scale(false, from, to, ticks);
  }

  private static Scale fitRatios(Axis axis, double least, double most) {
    int first = (int) Math.floor(Math.log10(least));
    int last = Math.max(first + 1, (int) Math.ceil(Math.log10(most)));
    List<Double> round = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      for (int digit : last - first <= 4 ? List.of(1, 2, 5) : List.of(1)) {
        round.add(digit * Math.pow(10, exponent));
      }
    }
    double below = round.stream().filter(v -> v <= least).reduce(least, (a, b) -> b);
    double from = orElse(axis.from(), below);
    double above = round.stream().filter(v -> v >= most && v > from).findFirst().orElse(10 * from);
    double to = axis.to() > from ? axis.to() : above;
    List<Tick> ticks =
        round.stream()
            .filter(v -> v >= from * (1 - SLACK) && v <= to * (1 + SLACK))
            .map(Scale::tick)
            .toList();
    return new Scale(true, from, to, ticks);
  }

  private static double orElse(double given, double fallback) {
    return Double.isNaN(given) ? fallback : given;
  }

  private static Tick tick(double value) {
    double size = Math.abs(value);
    String suffix = size >= 1e9 ? "G" : size >= 1e6 ? "M" : size >= 1e4 ? "k" : "";
    double unit = size >= 1e9 ? 1e9 : size >= 1e6 ? 1e6 : size >= 1e4 ? 1e3 : 1;
    BigDecimal rounded = new BigDecimal(value / unit, new MathContext(9));
    return new Tick(value, rounded.stripTrailingZeros().toPlainString() + suffix);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    double inside = Math.max(from, Math.min(to, value));
    return logarithmic
        ? Math.log(inside / from) / Math.log(to / from)
        : (inside - from) / (to - from);
  }
}
