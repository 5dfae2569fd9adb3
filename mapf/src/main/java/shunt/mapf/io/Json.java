package shunt.mapf.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Plan;
import shunt.mapf.model.Point;

/** Writes the few kinds of JSON value that Shunt prints. A library would slow down start-up. */
public final class Json {
  private Json() {}

  /** Returns a string literal, which is also one in YAML, or {@code null}. */
  public static String string(@Nullable String text) {
    if (text == null) {
      return "null";
    }
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (Character.isISOControl(c)
          || c == 0x2028
          || c == 0x2029
          || c >= 0xfeff
          || isHalfPair(text, i)) {
        literal.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  // UTF-8 cannot hold half a surrogate pair.
  private static boolean isHalfPair(String text, int i) {
    char c = text.charAt(i);
    return Character.isHighSurrogate(c)
        ? i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1))
        : Character.isLowSurrogate(c) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
  }

  /** Returns a number, or {@code null}. */
  public static String number(OptionalLong value) {
    return value.isPresent() ? Long.toString(value.getAsLong()) : "null";
  }

  /** Returns a count of thousandths, not negative, as a number with three decimals. */
  public static String thousandths(long count) {
    return count / 1000 + "." + Long.toString(1000 + count % 1000).substring(1);
  }

  /** Returns a finite number with up to six decimals: metres, to the micrometre. */
  public static String decimal(double value) {
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Appends {@code [x,y]}. */
  public static void appendPoint(StringBuilder text, Point point) {
    text.append('[').append(decimal(point.x())).append(',').append(decimal(point.y())).append(']');
  }

  /** Appends {@code [x,y]} on a grid, and the vertex's name on a roadmap. */
  public static void appendVertex(StringBuilder text, Graph graph, int vertex) {
    if (graph instanceof Grid grid) {
      text.append('[').append(grid.x(vertex)).append(',').append(grid.y(vertex)).append(']');
    } else {
      text.append(string(graph.name(vertex)));
    }
  }

  /** Writes the array of a plan's paths, with {@code gap} before each. */
  public static void writePaths(Writer out, Graph graph, Plan plan, String gap) throws IOException {
    writePaths(out, graph, plan, gap, false);
  }

  /**
   * On a grid with a frame, writes the fields {@code cellSize} and {@code positions}, which has the
   * paths in metres. Each field follows a comma and {@code fieldGap}.
   */
  public static void writeMetres(Writer out, Graph graph, Plan plan, String fieldGap, String gap)
      throws IOException {
    if (graph instanceof Grid grid && grid.frame().isPresent()) {
      out.write("," + fieldGap + "\"cellSize\": " + grid.frame().get().cellSize());
      out.write("," + fieldGap + "\"positions\": ");
      writePaths(out, graph, plan, gap, true);
    }
  }

  private static void writePaths(Writer out, Graph graph, Plan plan, String gap, boolean inMetres)
      throws IOException {
    StringBuilder text = new StringBuilder();
    out.write('[');
    for (int agent = 0; agent < plan.agentCount(); agent++) {
      text.setLength(0);
      text.append(agent == 0 ? "" : ",").append(gap).append('[');
      for (int vertex : plan.path(agent)) {
        if (inMetres) {
          appendPoint(text, graph.position(vertex).orElseThrow());
        } else {
          appendVertex(text, graph, vertex);
        }
        text.append(',');
      }
      text.setCharAt(text.length() - 1, ']');
      out.append(text);
    }
    out.write(']');
  }
}
