package shunt.mapf.io.table;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import shunt.mapf.io.Words;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;

/** A row of a {@link Table}. A column that the table lacks has an empty field. */
public final class TableRow {
  // One thousand in some countries, and one in others.
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern DECIMAL =
      Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private static final Pattern LEADING_SPACES = Pattern.compile("^ +");

  private final Table table;
  private final int line;
  private final List<String> fields;
  private final boolean lacksLineEnd;

  TableRow(Table table, int line, List<String> fields, boolean lacksLineEnd) {
    this.table = table;
    this.line = line;
    this.fields = List.copyOf(fields);
    this.lacksLineEnd = lacksLineEnd;
  }

  /** Returns the line on which the row begins. */
  public int line() {
    return line;
  }

  /** Returns the fields as the file has them, in its order. */
  public List<String> fields() {
    return fields;
  }

  /** Returns whether the file ends right after this row, so that its last field may be cut. */
  public boolean lacksLineEnd() {
    return lacksLineEnd;
  }

  /** Returns a field exactly as it was given to {@link CsvLines}, blanks included. */
  public String verbatim(String column) throws ReadException {
    int index = table.indexOf(column);
    // A blank that belongs to the text stands behind the guard; any before it came with the comma.
    return index < 0 || index >= fields.size()
        ? ""
        : CsvLines.unguarded(LEADING_SPACES.matcher(fields.get(index)).replaceFirst(""));
  }

  /** Returns a field that a person typed, without blanks around it. */
  public String text(String column) throws ReadException {
    String text = Fields.unquoted(TextFile.trim(verbatim(column)));
    if (!Fields.isDecoded(text)) {
      throw error(column + ": " + Fields.notDecoded(text));
    }
    return text;
  }

  /** Returns a whole number that is not negative, such as {@code 2} or {@code 2.0}. */
  public int count(String column) throws ReadException {
    long value = optionalCount(column).orElse(-1);
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw expected(column, "a whole number");
    }
    return (int) value;
  }

  /** Returns a whole number that is not negative, or nothing if the field is empty. */
  public OptionalLong optionalCount(String column) throws ReadException {
    String text = text(column);
    if (text.isEmpty()) {
      return OptionalLong.empty();
    }
    if (GROUPED.matcher(text).matches()) {
      throw expected(column, "a whole number with no mark between thousands");
    }
    long value = Fields.parse(withDecimalPoint(text));
    if (value < 0) {
      throw expected(column, "a whole number");
    }
    return OptionalLong.of(value);
  }

  /** Returns a number that is not negative. Where commas part no fields, {@code 2,5} is one. */
  public double decimal(String column) throws ReadException {
    String text = withDecimalPoint(text(column));
    if (!DECIMAL.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw expected(column, "a number");
    }
    return Double.parseDouble(text);
  }

  /** Returns the constant that a field spells, in any letter case. */
  public <E extends Enum<E>> E word(String column, E[] choices) throws ReadException {
    try {
      return Words.parse(choices, text(column));
    } catch (IllegalArgumentException unknown) {
      throw error(column + ": " + unknown.getMessage());
    }
  }

  /** Returns an error on this row's line. */
  public ReadException error(String problem) {
    return new ReadException(table.path(), line, problem);
  }

  private String withDecimalPoint(String text) {
    return table.separator() == ',' ? text : text.replace(',', '.');
  }

  private ReadException expected(String column, String kind) throws ReadException {
    return error(column + ": expected " + kind + ", not " + Fields.quote(text(column)));
  }
}
