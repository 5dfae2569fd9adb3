package shunt.bench.plot;

import java.util.List;

/**
 * What an axis shows. It spans the data, widened to round numbers, unless its ends are given.
 *
 * @param label its caption, with the unit
 * @param logarithmic whether equal distances are equal ratios
 * @param categories the names of the places 0, 1, 2, ..., or none on an axis of numbers
 * @param from its lower end, or NaN
 * @param to its upper end, or NaN
 */
public record Axis(
    String label, boolean logarithmic, List<String> categories, double from, double to) {
  /** Copies the categories. */
  public Axis {
    categories = List.copyOf(categories);
  }

  /** Returns a linear axis. */
  public static Axis linear(String label) {
    return new Axis(label, false, List.of(), Double.NaN, Double.NaN);
  }

  /** Returns a logarithmic axis. Values that are not positive are drawn at its lower end. */
  public static Axis log(String label) {
    return new Axis(label, true, List.of(), Double.NaN, Double.NaN);
  }

  /** Returns an axis whose places 0, 1, 2, ... have names. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, false, names, Double.NaN, Double.NaN);
  }

  /** Returns this axis with a fixed lower end. */
  public Axis startingAt(double value) {
    return new Axis(label, logarithmic, categories, value, to);
  }

  /** Returns this axis with a fixed upper end. */
  public Axis endingAt(double value) {
    return new Axis(label, logarithmic, categories, from, value);
  }
}
