package shunt.bench.plot;

/** Keeps text from being read as markup. */
public final class Markup {
  private Markup() {}

  /** Returns text that is safe in an element or a quoted attribute, of XML or HTML. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        default -> safe.append(Character.isISOControl(c) || c >= 0xfffe ? ' ' : c);
      }
    }
    return safe.toString();
  }
}
