package shunt.mapf.viewer.page;

import java.util.Arrays;

/** A point for each vertex of a graph. The unit is the ideal length of an edge. */
final class Drawing {
  /** The room around a drawing, for agents and names. */
  static final double MARGIN = 0.6;

  final double[] xs;
  final double[] ys;

  Drawing(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  double distance(int one, int other) {
    double dx = xs[one] - xs[other];
    double dy = ys[one] - ys[other];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Scales about the origin, and turns about it by an angle in radians. */
  void transform(double scale, double angle) {
    double cos = scale * Math.cos(angle);
    double sin = scale * Math.sin(angle);
    for (int vertex = 0; vertex < xs.length; vertex++) {
      double x = xs[vertex];
      xs[vertex] = cos * x - sin * ys[vertex];
      ys[vertex] = sin * x + cos * ys[vertex];
    }
  }

  /** Puts the top left corner, margin included, at the origin, from where the size is measured. */
  void moveToOrigin() {
    for (double[] axis : new double[][] {xs, ys}) {
      double shift = MARGIN - Arrays.stream(axis).min().orElse(0);
      Arrays.setAll(axis, vertex -> axis[vertex] + shift);
    }
  }

  double width() {
    return Arrays.stream(xs).max().orElse(0) + MARGIN;
  }

  double height() {
    return Arrays.stream(ys).max().orElse(0) + MARGIN;
  }
}
