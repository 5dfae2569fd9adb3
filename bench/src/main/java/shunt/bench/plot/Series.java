package shunt.bench.plot;

import java.util.List;

/**
 * Points that share a colour and a line of the legend.
 *
 * @param name what the legend calls them; with an empty name it leaves them out
 * @param kind how they are drawn
 * @param points in the order of drawing
 */
public record Series(String name, Kind kind, List<Point> points) {
  /** How a series is drawn. */
  public enum Kind {
    /** Markers joined by straight lines. */
    LINE,
    /** A line that keeps each point's height until the next point. */
    STEPS,
    /** Markers alone. */
    SCATTER,
    /** Bars, side by side with those of other series. */
    BARS,
    /** A thin grey line to compare with, such as a diagonal. */
    GUIDE
  }

  /** Copies the points. */
  public Series {
    points = List.copyOf(points);
  }
}
