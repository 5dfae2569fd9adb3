package shunt.bench.sweep.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import shunt.mapf.file.InputException;
import shunt.mapf.io.FileErrors;

/**
 * CSV files with a header and one record to a line. Text that a spreadsheet would take for a
 * formula is written behind an apostrophe, which reading takes off again.
 */
public final class Csv {
  private static final CsvFactory FACTORY = new CsvFactory();
  private static final String GUARDED_STARTS = "=+-@' ";
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private Csv() {}

  /** Reads the records of a file whose header has at least the required columns. */
  public static List<CsvRecord> read(Path file, String... required) throws InputException {
    return parse(file, readText(file), List.of(required));
  }

  static String readText(Path file) throws InputException {
    try {
      String text = new String(Files.readAllBytes(file), UTF_8);
      return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    } catch (IOException failure) {
      throw new InputException(file, 0, "cannot read: " + FileErrors.describe(failure));
    }
  }

  static List<CsvRecord> parse(Path file, String text, List<String> required)
      throws InputException {
    List<String> header = header(file, text, required);
    List<String> lines = text.lines().toList();
    List<CsvRecord> records = new ArrayList<>();
    for (int number = 2; number <= lines.size(); number++) {
      if (!lines.get(number - 1).isBlank()) {
        List<String> fields = split(file, number, lines.get(number - 1));
        if (fields.size() != header.size()) {
          String problem = "expected " + header.size() + " fields, but found " + fields.size();
          throw new InputException(file, number, problem);
        }
        records.add(new CsvRecord(file, number, header, fields));
      }
    }
    return records;
  }

  static List<String> header(Path file, String text, List<String> required) throws InputException {
    List<String> header =
        split(file, 1, text.lines().findFirst().orElse("")).stream().map(String::strip).toList();
    for (String column : required) {
      if (!header.contains(column)) {
        throw new InputException(file, 1, "expected a header with the column '" + column + "'");
      }
    }
    return header;
  }

  static List<String> split(Path file, int number, String line) throws InputException {
    List<String> fields = new ArrayList<>();
    try (CsvParser parser = FACTORY.createParser(line)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          String field = parser.getText();
          fields.add(field.startsWith("'") ? field.substring(1) : field);
        }
      }
    } catch (IOException failure) {
      String cause =
          failure instanceof JsonProcessingException syntax
              ? syntax.getOriginalMessage()
              : failure.getMessage();
      throw new InputException(file, number, "this is not CSV: " + cause);
    }
    return fields;
  }

  /** Returns a record's line, with its line end. */
  public static String line(List<String> fields) {
    return fields.stream().map(Csv::field).collect(Collectors.joining(",", "", "\n"));
  }

  private static String field(String value) {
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
}
