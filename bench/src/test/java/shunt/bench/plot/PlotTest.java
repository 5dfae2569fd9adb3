package shunt.bench.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import shunt.bench.plot.Series.Kind;

class PlotTest {
  @Test
  void axesWidenToRoundNumbers() {
    assertEquals("0 10 20 30 40 50", ticks(Axis.linear(""), 3, 47));
    assertEquals("0 1 2", ticks(Axis.linear(""), 0, 2));
    assertEquals("0.1 0.15 0.2 0.25 0.3", ticks(Axis.linear(""), 0.1, 0.3));
    assertEquals("0.1 0.2 0.5 1 2 5 10 20", ticks(Axis.log(""), 0.13, 17));
    assertEquals("100 1000 10k 100k 1M 10M", ticks(Axis.log(""), 150, 3e6));
  }

  @Test
  void equalRatiosAreEqualDistancesOnALogAxis() {
    Scale scale = Scale.fit(Axis.log(""), DoubleStream.of(1, 100));
    assertEquals(0.5, scale.fraction(10), 1e-12);
    assertEquals(0, scale.fraction(0));
  }

  @Test
  void everyKindCopesWithNoDataOnePointAndZero() throws Exception {
    List<List<Point>> cases =
        List.of(List.of(), List.of(new Point(5, 5).between(4, 7)), List.of(new Point(0, 0)));
    for (Kind kind : Kind.values()) {
      for (Axis axis : List.of(Axis.linear("x"), Axis.log("x"), Axis.log("x").startingAt(0))) {
        for (List<Point> points : cases) {
          String svg = new Plot("", axis, axis).add(new Series("s", kind, points)).toSvg();
          assertEquals("svg", parse(svg).getDocumentElement().getTagName());
          assertFalse(svg.contains("NaN") || svg.contains("Infinity"), svg);
        }
      }
    }
  }

  @Test
  void textStaysText() throws Exception {
    String text = "<b a=\"1\">&'%s";
    Series series = new Series(text, Kind.BARS, List.of(new Point(0, 1).noted(text)));
    Plot plot = new Plot(text, Axis.categories(text, List.of(text)), Axis.linear(text));
    Document document = parse(plot.add(series).toSvg());
    assertEquals(0, document.getElementsByTagName("b").getLength());
    assertTrue(document.getDocumentElement().getTextContent().contains(text));
  }

  private static String ticks(Axis axis, double... values) {
    List<Scale.Tick> ticks = Scale.fit(axis, DoubleStream.of(values)).ticks();
    return String.join(" ", ticks.stream().map(Scale.Tick::label).toList());
  }

  private static Document parse(String svg) throws Exception {
    InputSource source = new InputSource(new StringReader(svg));
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source);
  }
}
