package shunt.bench.sweep.rows;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import shunt.mapf.file.InputException;
import shunt.mapf.io.Words;

/** A line of a CSV file, whose fields are found by their columns' names. */
public final class CsvRecord {
  private final Path file;
  private final int line;
  private final List<String> header;
  private final List<String> fields;

  CsvRecord(Path file, int line, List<String> header, List<String> fields) {
    this.file = file;
    this.line = line;
    this.header = header;
    this.fields = fields;
  }

  /** Returns a field, which is empty if the file has no such column. */
  public String text(String column) {
    int index = header.indexOf(column);
    return index < 0 ? "" : fields.get(index);
  }

  /** Returns a whole number that is not negative. */
  public int count(String column) throws InputException {
    return Integer.parseInt(matching(column, "\\d{1,9}", "a whole number"));
  }

  OptionalLong optionalCount(String column) throws InputException {
    String digits = matching(column, "\\d{0,18}", "a whole number");
    return digits.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(digits));
  }

  double decimal(String column) throws InputException {
    return Double.parseDouble(matching(column, "\\d{1,18}(\\.\\d+)?", "a number"));
  }

  <E extends Enum<E>> E word(String column, E[] choices) throws InputException {
    try {
      return Words.parse(choices, text(column).strip());
    } catch (IllegalArgumentException unknown) {
      throw error(column + ": " + unknown.getMessage());
    }
  }

  /** Returns an exception that names this record's file and line. */
  public InputException error(String problem) {
    return new InputException(file, line, problem);
  }

  private String matching(String column, String pattern, String kind) throws InputException {
    String text = text(column).strip();
    if (!text.matches(pattern)) {
      throw error(column + ": expected " + kind + ", not '" + text + "'");
    }
    return text;
  }
}
