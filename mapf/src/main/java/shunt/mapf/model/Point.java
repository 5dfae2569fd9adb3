package shunt.mapf.model;

/**
 * A position in the plane, with y growing upward: metres on a robot's map, any unit on a roadmap.
 */
public record Point(double x, double y) {
  /**
   * Checks the coordinates.
   *
   * @throws IllegalArgumentException unless both are finite
   */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("a point must be finite, not (" + x + ", " + y + ")");
    }
  }
}
