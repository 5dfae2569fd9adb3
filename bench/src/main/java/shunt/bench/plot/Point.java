package shunt.bench.plot;

/**
 * A point of a series.
 *
 * @param x its place along the bottom; on an axis of categories, the category's index
 * @param y its height
 * @param low the lower end of its error bar, or {@code y}
 * @param high the upper end of its error bar, or {@code y}
 * @param note what a reader sees on pointing at it, or nothing
 */
public record Point(double x, double y, double low, double high, String note) {
  /** Checks that all numbers are finite. */
  public Point {
    if (!Double.isFinite(x + y + low + high)) {
      throw new IllegalArgumentException("a point must be finite: " + x + ", " + y);
    }
  }

  /** Creates a point with no error bar and no note. */
  public Point(double x, double y) {
    this(x, y, y, y, "");
  }

  /** Returns this point with an error bar. */
  public Point between(double lowerEnd, double upperEnd) {
    return new Point(x, y, lowerEnd, upperEnd, note);
  }

  /** Returns this point with a note. */
  public Point noted(String text) {
    return new Point(x, y, low, high, text);
  }
}
