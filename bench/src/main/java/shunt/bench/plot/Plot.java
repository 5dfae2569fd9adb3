package shunt.bench.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import shunt.bench.plot.Series.Kind;

/**
 * A plot of some series on two axes, with a legend below.
 *
 * <pre>{@code
 * String svg =
 *     new Plot("Propagation", Axis.linear("agents"), Axis.log("seconds"))
 *         .add(new Series("native", Kind.LINE, List.of(new Point(10, 0.2), new Point(20, 3))))
 *         .toSvg();
 * }</pre>
 *
 * <p>Series get their colours in the order in which they are added, so add an empty one to keep the
 * colours of several plots alike.
 */
public final class Plot {
  private static final int WIDTH = 640;
  private static final int FRAME_HEIGHT = 300;
  private static final int LINE_HEIGHT = 20;

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series = new ArrayList<>();
  private final List<Pen> pens = new ArrayList<>();
  private int coloursUsed;

  /** Creates a plot with no series. The title may be empty. */
  public Plot(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Adds a series, and returns this plot. */
  public Plot add(Series next) {
    series.add(next);
    pens.add(next.kind() == Kind.GUIDE ? Pen.GUIDE : Pen.number(coloursUsed++));
    return this;
  }

  /** Adds a series that belongs to the one before it, in a paler shade of that one's colour. */
  public Plot addCompanion(Series next) {
    series.add(next);
    pens.add(pens.get(pens.size() - 1).paler());
    return this;
  }

  /** Returns the plot as an SVG file's text, which may also stand inside an HTML page. */
  public String toSvg() {
    Frame frame = fitFrame();
    Svg svg = new Svg();
    if (!title.isEmpty()) {
      svg.heading(frame.left(), 20, title);
    }
    double axesEnd = frame.drawAxes(svg, xAxis, yAxis);
    drawSeries(svg, frame);
    double legendEnd = drawLegend(svg, frame.left(), axesEnd);
    String label = title.isEmpty() ? yAxis.label() + " against " + xAxis.label() : title;
    return svg.document(WIDTH, (int) legendEnd + 12, label);
  }

  private Frame fitFrame() {
    DoubleStream places = points().mapToDouble(Point::x);
    DoubleStream heights = points().flatMapToDouble(p -> DoubleStream.of(p.y(), p.low(), p.high()));
    if (!bars().isEmpty()) {
      // Bars stand on zero and need room at both sides.
      double half = barSpacing() / 2;
      places = places.flatMap(x -> DoubleStream.of(x - half, x + half));
      heights = DoubleStream.concat(heights, DoubleStream.of(0));
    }
    Scale up = Scale.fit(yAxis, heights);
    double top = title.isEmpty() ? 12 : 36;
    return new Frame(
        Scale.fit(xAxis, places), up, 34 + Frame.widest(up), top, WIDTH - 20, top + FRAME_HEIGHT);
  }

  private Stream<Point> points() {
    return series.stream().flatMap(one -> one.points().stream());
  }

  private List<Series> bars() {
    return series.stream().filter(one -> one.kind() == Kind.BARS).toList();
  }

  private double barSpacing() {
    double[] places = points().mapToDouble(Point::x).distinct().sorted().toArray();
    double spacing = places.length < 2 || !xAxis.categories().isEmpty() ? 1 : Double.MAX_VALUE;
    for (int i = 1; i < places.length; i++) {
      spacing = Math.min(spacing, places[i] - places[i - 1]);
    }
    return spacing;
  }

  private void drawSeries(Svg svg, Frame frame) {
    int barsDrawn = 0;
    for (int i = 0; i < series.size(); i++) {
      Series one = series.get(i);
      switch (one.kind()) {
        case STEPS, GUIDE -> frame.drawLine(svg, one, pens.get(i));
        case SCATTER -> frame.drawMarkers(svg, one.points(), pens.get(i), 0.65);
        case LINE -> {
          frame.drawLine(svg, one, pens.get(i));
          frame.drawMarkers(svg, one.points(), pens.get(i), 1);
        }
        case BARS -> {
          double group = 0.8 * (frame.x(frame.across().from() + barSpacing()) - frame.left());
          double width = group / bars().size();
          frame.drawBars(svg, one.points(), pens.get(i), barsDrawn++ * width - group / 2, width);
        }
      }
    }
  }

  /** Draws the legend, as many entries to a line as fit, and returns how far down it reaches. */
  private double drawLegend(Svg svg, double left, double top) {
    double x = WIDTH;
    double y = top + 4;
    for (int i = 0; i < series.size(); i++) {
      Series one = series.get(i);
      if (one.name().isEmpty() || one.points().isEmpty()) {
        continue;
      }
      double width = 48 + Svg.widthOf(one.name());
      if (x + width > WIDTH) {
        x = left;
        y += LINE_HEIGHT;
      }
      drawSample(svg, one.kind(), pens.get(i), x, y - 4);
      svg.text(x + 32, y, "start", 0, one.name());
      x += width;
    }
    return y;
  }

  private static void drawSample(Svg svg, Kind kind, Pen pen, double x, double y) {
    if (kind == Kind.BARS) {
      svg.fill("M" + Svg.at(x + 12, y - 6) + "h14v12h-14z", pen.colour(), 0.85, "");
    } else if (kind != Kind.SCATTER) {
      svg.stroke("M" + Svg.at(x, y) + "h26", pen.colour(), 2, pen.dashes());
    }
    if (kind == Kind.LINE || kind == Kind.SCATTER) {
      svg.fill("M" + Svg.at(x + 13, y) + pen.marker(), pen.colour(), 1, "");
    }
  }
}
