package shunt.bench.study;

import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.ListStatistics;
import shunt.bench.plot.Point;

/** A mean over instances, and its 95% confidence interval: by Student's t, unless it is a share. */
public record Estimate(double mean, double low, double high) {
  /** The fewest values that have an interval. */
  static final int FEWEST = 3;

  private static final double Z = 1.959964;

  /** Returns a share in percent, with Wilson's interval, which holds near 0 and 100 too. */
  static Estimate percentage(long count, long total) {
    double middle = (count + Z * Z / 2) / (total + Z * Z);
    double half =
        Z * Math.sqrt((double) count * (total - count) / total + Z * Z / 4) / (total + Z * Z);
    return new Estimate(
        100.0 * count / total,
        count == 0 ? 0 : 100 * (middle - half),
        count == total ? 100 : 100 * (middle + half));
  }

  /** Returns the arithmetic mean of values that cannot be negative. */
  static Estimate mean(DoubleStream values) {
    Estimate estimate = of(values);
    return new Estimate(estimate.mean, Math.max(0, estimate.low), estimate.high);
  }

  /** Returns the geometric mean of positive values, such as ratios. */
  static Estimate geometricMean(DoubleStream values) {
    Estimate logs = of(values.map(Math::log));
    return new Estimate(Math.exp(logs.mean), Math.exp(logs.low), Math.exp(logs.high));
  }

  /** Returns the arithmetic mean of values of either sign. */
  public static Estimate of(DoubleStream values) {
    ListStatistics statistics = new ListStatistics(values.toArray());
    double[] interval = statistics.getConfidenceIntervalAt(0.95);
    return new Estimate(statistics.getMean(), interval[0], interval[1]);
  }

  public Point at(double x) {
    return new Point(x, mean).between(low, high);
  }
}
