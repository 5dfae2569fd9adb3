package shunt.bench.plot;

import java.util.List;

/** The rectangle that holds a plot's data, with a scale along its bottom and one up its left. */
record Frame(Scale across, Scale up, double left, double top, double right, double bottom) {
  private static final int SLANT = -30;

  double x(double value) {
    return left + (right - left) * across.fraction(value);
  }

  double y(double value) {
    return bottom - (bottom - top) * up.fraction(value);
  }

  /** Draws the grid and the axes, and returns how far down they reach. */
  double drawAxes(Svg svg, Axis xAxis, Axis yAxis) {
    for (Scale.Tick tick : up.ticks()) {
      svg.rule("M" + Svg.at(left, y(tick.value())) + "H" + Svg.number(right), 0.22);
      svg.text(left - 7, y(tick.value()) + 4, "end", 0, tick.label());
    }
    double widest = widest(across);
    boolean slanted = widest * across.ticks().size() > right - left;
    for (Scale.Tick tick : across.ticks()) {
      double x = x(tick.value());
      if (xAxis.categories().isEmpty()) {
        svg.rule("M" + Svg.at(x, top) + "V" + Svg.number(bottom), 0.22);
      }
      svg.text(x, bottom + 18, slanted ? "end" : "middle", slanted ? SLANT : 0, tick.label());
    }
    String corner = "M" + Svg.at(left, top) + "V" + Svg.number(bottom) + "H" + Svg.number(right);
    svg.stroke(corner, Pen.GREY, 1, "none");
    double captionY = bottom + 38 + (slanted ? widest / 2 : 0);
    svg.text((left + right) / 2, captionY, "middle", 0, xAxis.label());
    svg.text(16, (top + bottom) / 2, "middle", -90, yAxis.label());
    return captionY;
  }

  static double widest(Scale scale) {
    return scale.ticks().stream().mapToDouble(tick -> Svg.widthOf(tick.label())).max().orElse(0);
  }

  void drawLine(Svg svg, Series series, Pen pen) {
    StringBuilder path = new StringBuilder();
    for (Point point : series.points()) {
      if (series.kind() == Series.Kind.STEPS && !path.isEmpty()) {
        path.append('H').append(Svg.number(x(point.x())));
        path.append('V').append(Svg.number(y(point.y())));
      } else {
        path.append(path.isEmpty() ? 'M' : 'L').append(Svg.at(x(point.x()), y(point.y())));
      }
    }
    double width = series.kind() == Series.Kind.GUIDE ? 1 : 2;
    svg.stroke(path.toString(), pen.colour(), width, pen.dashes());
  }

  void drawMarkers(Svg svg, List<Point> points, Pen pen, double opacity) {
    for (Point point : points) {
      drawErrorBar(svg, x(point.x()), point, pen.colour());
      String path = "M" + Svg.at(x(point.x()), y(point.y())) + pen.marker();
      svg.fill(path, pen.colour(), opacity, point.note());
    }
  }

  /** Draws bars of a width in pixels, with their left sides an offset away from their points. */
  void drawBars(Svg svg, List<Point> points, Pen pen, double offset, double width) {
    for (Point point : points) {
      double side = x(point.x()) + offset;
      String outline = "V" + Svg.number(y(point.y())) + "h" + Svg.number(0.9 * width);
      String path = "M" + Svg.at(side, y(0)) + outline + "V" + Svg.number(y(0)) + "z";
      svg.fill(path, pen.colour(), 0.85, point.note());
      drawErrorBar(svg, side + 0.45 * width, point, Pen.GREY);
    }
  }

  private void drawErrorBar(Svg svg, double x, Point point, String colour) {
    if (point.low() < point.high()) {
      String path =
          "M"
              + Svg.at(x - 3, y(point.low()))
              + "h6m-3 0V"
              + Svg.number(y(point.high()))
              + "m-3 0h6";
      svg.stroke(path, colour, 1.5, "none");
    }
  }
}
