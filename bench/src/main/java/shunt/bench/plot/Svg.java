package shunt.bench.plot;

import java.util.Locale;

/** The elements of a drawing, in pixels from its top left corner. */
final class Svg {
  private final StringBuilder elements = new StringBuilder();

  /** Returns a position as path data spells it. */
  static String at(double x, double y) {
    return number(x) + " " + number(y);
  }

  static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** Guesses the width of text, as the reader's font is unknown. */
  static double widthOf(String text) {
    return 7.4 * text.length();
  }

  void rule(String path, double opacity) {
    add("<path d=\"%s\" stroke=\"%s\" stroke-opacity=\"%s\"/>", path, Pen.GREY, opacity);
  }

  void stroke(String path, String colour, double width, String dashes) {
    add(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-dasharray=\"%s\"/>",
        path, colour, number(width), dashes);
  }

  void fill(String path, String colour, double opacity, String note) {
    String title = note.isEmpty() ? "" : "<title>" + Markup.escape(note) + "</title>";
    add("<path d=\"%s\" fill=\"%s\" fill-opacity=\"%s\">%s</path>", path, colour, opacity, title);
  }

  void text(double x, double y, String anchor, int degrees, String text) {
    String turn = degrees == 0 ? "" : " transform=\"rotate(" + degrees + " " + at(x, y) + ")\"";
    add(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\"%s>%s</text>",
        number(x), number(y), anchor, turn, Markup.escape(text));
  }

  void heading(double x, double y, String text) {
    add(
        "<text x=\"%s\" y=\"%s\" font-size=\"15\" font-weight=\"bold\">%s</text>",
        number(x), number(y), Markup.escape(text));
  }

  String document(int width, int height, String label) {
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\""
            + " viewBox=\"0 0 %1$d %2$d\" role=\"img\" aria-label=\"%3$s\" fill=\"%4$s\""
            + " font-family=\"system-ui, sans-serif\" font-size=\"13\" stroke-linejoin=\"round\">\n"
            + "%5$s</svg>\n",
        width,
        height,
        Markup.escape(label),
        Pen.GREY,
        elements);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private void add(String format, Object... values) {
    elements.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
