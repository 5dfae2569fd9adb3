package shunt.mapf.io.table;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import shunt.mapf.io.text.ReadException;

/**
 * Writes CSV with one record to a line. Text that a spreadsheet would take for a formula is written
 * behind an apostrophe, which reading takes off again.
 */
public final class CsvLines {
  private static final String GUARDED_STARTS = "=+-@' ";

  private CsvLines() {}

  /** Returns a record's line, with its line end. */
  public static String line(List<String> fields) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (String field : fields) {
      line.add(field(field));
    }
    return line.toString();
  }

  /** Returns one field, guarded and quoted if need be. */
  public static String field(String value) {
    String text = oneLine(value);
    if (!text.isEmpty() && GUARDED_STARTS.indexOf(text.charAt(0)) >= 0) {
      text = "'" + text;
    }
    // Some spreadsheets split at semicolons.
    boolean quoted = text.contains(",") || text.contains("\"") || text.contains(";");
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Returns text as a field holds it: with spaces for line ends and other control characters. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }

  /** Returns a number with no exponent and no needless zeros. */
  public static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Undoes {@link #line}. A line that is blank, or was cut inside quotes, has no fields. */
  public static List<String> split(String line) {
    try {
      List<String> fields = new Records(Path.of(""), new StringReader(line), ',', 0).next();
      return fields == null ? List.of() : fields.stream().map(CsvLines::unguarded).toList();
    } catch (ReadException cutInsideQuotes) {
      return List.of();
    }
  }

  static String unguarded(String field) {
    return field.startsWith("'") ? field.substring(1) : field;
  }
}
