package shunt.mapf.format.multirobot;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.Point;

/**
 * Reads where a roadmap's vertex lies: {@code [x, y]}, {@code {x: 1, y: 2}} or {@code {pos: [x,
 * y]}}. A third coordinate is dropped. Positions do not affect the problem, so no value is refused.
 */
final class VertexPosition {
  private VertexPosition() {}

  /** Passes over the value, and returns the position in it, if there is one. */
  static @Nullable Point read(Document document) throws ReadException {
    if (!document.isMapping()) {
      return readList(document);
    }
    Point listed = null;
    double x = Double.NaN;
    double y = Double.NaN;
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "x" -> x = number(document);
        case "y" -> y = number(document);
        case "pos", "position" -> listed = readList(document);
        default -> document.skip();
      }
    }
    return listed != null ? listed : point(x, y);
  }

  private static @Nullable Point readList(Document document) throws ReadException {
    if (!document.isList()) {
      document.skip();
      return null;
    }
    double[] first = {Double.NaN, Double.NaN};
    for (int i = 0; document.nextItem(); i++) {
      double value = number(document);
      if (i < first.length) {
        first[i] = value;
      }
    }
    return point(first[0], first[1]);
  }

  private static double number(Document document) throws ReadException {
    double value =
        document.isScalar() ? Fields.parseReal(document.scalar("a coordinate")) : Double.NaN;
    document.skip();
    return value;
  }

  private static @Nullable Point point(double x, double y) {
    return Double.isNaN(x) || Double.isNaN(y) ? null : new Point(x, y);
  }
}
