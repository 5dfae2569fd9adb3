package shunt.mapf.io.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.FileErrors;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;

/** Splits text into records of fields. A field in quotes may hold separators and line ends. */
final class Records {
  private static final CsvFactory FACTORY = new CsvFactory();
  private static final int MAX_FIELDS = 1 << 14;

  private final Path file;
  private final int linesBefore;
  private final CsvParser parser;
  private int line;
  private boolean atEnd;
  private boolean inRecord;

  Records(Path file, Reader text, char separator, int linesBefore) throws ReadException {
    this.file = file;
    this.linesBefore = linesBefore;
    line = linesBefore + 1;
    try {
      parser = FACTORY.createParser(text);
    } catch (IOException failure) {
      throw new ReadException(file, line, "cannot read: " + FileErrors.describe(failure));
    }
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
  }

  /** Returns the line on which the last record began. */
  int line() {
    return line;
  }

  /** Returns whether the last record, or the attempt to read it, used up the text. */
  boolean atEnd() {
    return atEnd;
  }

  /** Returns the next record that has a field that is not blank, or null at the end. */
  @Nullable List<String> next() throws ReadException {
    try {
      while (inRecord || parser.nextToken() == JsonToken.START_ARRAY) {
        List<String> fields = readFields();
        inRecord = parser.nextToken() == JsonToken.START_ARRAY;
        atEnd = !inRecord;
        if (!fields.stream().allMatch(field -> TextFile.trim(field).isEmpty())) {
          return fields;
        }
      }
      return null;
    } catch (ReadException located) {
      throw located;
    } catch (JsonProcessingException syntax) {
      throw malformed(syntax.getOriginalMessage());
    } catch (IOException failure) {
      throw new ReadException(file, line, "cannot read: " + FileErrors.describe(failure));
    }
  }

  private List<String> readFields() throws IOException {
    List<String> fields = new ArrayList<>();
    line = linesBefore + Math.max(1, parser.currentLocation().getLineNr());
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      if (fields.size() == MAX_FIELDS) {
        throw new ReadException(file, line, "the row has more than " + MAX_FIELDS + " fields");
      }
      fields.add(parser.getText());
    }
    return fields;
  }

  private ReadException malformed(String message) {
    atEnd = message.startsWith("Missing closing quote");
    String cause =
        atEnd
            ? "a quote opens in this row and never closes"
            : message.startsWith("Unexpected character")
                ? "text follows a closing quote; write a quote inside quotes twice"
                : message;
    return new ReadException(file, line, "not valid CSV: " + cause);
  }
}
