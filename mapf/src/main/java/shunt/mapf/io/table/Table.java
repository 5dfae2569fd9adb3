package shunt.mapf.io.table;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Spelling;
import shunt.mapf.io.text.TextFile;

/**
 * Reads a table with a header, row by row, however it was saved: in any encoding that {@link
 * TextFile} decodes, with commas, semicolons, tabs or bars, and with a title, comments or Excel's
 * {@code sep=} above the header. Blank rows, and rows of only separators, are passed over. Code
 * names a column in lower case with underscores, and so finds {@code Map Name} as {@code map_name}.
 *
 * <pre>{@code
 * for (TableRow row : Table.read(file, "map", "step")) {
 *   steps.put(row.text("map"), row.count("step"));
 * }
 * }</pre>
 */
public final class Table implements Closeable {
  /** What becomes of a row whose fields do not match the header's. */
  public enum Shape {
    /** It is an error. */
    STRICT,
    /** It is an error, unless it is half a last line with no line end, as a crash leaves one. */
    TORN_END,
    /** Missing fields are empty, and extra ones are passed over. */
    RAGGED
  }

  private final TextFile file;
  private final Shape shape;
  private final Dialect dialect;
  private final Records records;
  private final List<String> header;
  private final List<String> columns;
  private final int headerLine;

  private Table(TextFile file, Shape shape, List<String> expected) throws ReadException {
    this.file = file;
    this.shape = shape;
    dialect = Dialect.of(file, expected);
    for (int i = 0; i < dialect.linesAboveHeader(); i++) {
      file.nextLine();
    }
    records = new Records(file.path(), file, dialect.separator(), file.line());
    List<String> fields = records.next();
    if (fields == null) {
      throw file.error("the file is empty; expected a header with " + String.join(", ", expected));
    }
    header = List.copyOf(fields);
    headerLine = records.line();
    List<String> names = new ArrayList<>(header.stream().map(Dialect::columnName).toList());
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    columns = List.copyOf(names);
  }

  /** Reads all rows of a file whose header has at least the required columns. */
  public static List<TableRow> read(Path path, String... required) throws ReadException {
    try (Table table = open(path, Shape.STRICT, required)) {
      return table.rows();
    }
  }

  /** Opens a file and reads its header, which must have at least the required columns. */
  public static Table open(Path path, Shape shape, String... required) throws ReadException {
    TextFile file = TextFile.open(path, TextFile.MAX_PLAN_LENGTH);
    try {
      return open(file, shape, required);
    } catch (ReadException failure) {
      file.close();
      throw failure;
    }
  }

  /** Reads the header of a file that is open and of which nothing has been read. */
  public static Table open(TextFile file, Shape shape, String... required) throws ReadException {
    Table table = openWithAnyOf(file, shape, required);
    table.require(List.of(required));
    return table;
  }

  /** Does the same, but the columns only help to find the header, which may lack them. */
  public static Table openWithAnyOf(TextFile file, Shape shape, String... expected)
      throws ReadException {
    return new Table(file, shape, List.of(expected));
  }

  /** Returns the columns' names as code spells them, in the file's order. */
  public List<String> columns() {
    return columns;
  }

  /** Fails unless the header has each of these columns. */
  public void require(List<String> required) throws ReadException {
    for (String column : required) {
      if (indexOf(column) < 0) {
        List<String> others = columns.stream().filter(name -> !required.contains(name)).toList();
        String hint =
            Spelling.closest(column, others).map(near -> ", not " + Fields.quote(near)).orElse("");
        throw headerError("expected a header with the column '" + column + "'" + hint);
      }
    }
  }

  /** Returns a warning, with file, line and perhaps a hint, for each column that is not known. */
  public List<String> warningsOfColumnsBeyond(Collection<String> known) {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      if (!column.isEmpty() && !known.contains(column)) {
        String ignored = "ignoring the column " + Fields.quote(TextFile.trim(header.get(i)));
        warnings.add(
            ReadException.message(file.path(), headerLine, ignored + Spelling.hint(column, known)));
      }
    }
    return warnings;
  }

  /** Returns an error on the header's line. */
  public ReadException headerError(String problem) {
    return new ReadException(file.path(), headerLine, problem);
  }

  /** Returns whether lines from {@link CsvLines} may be appended: it is UTF-8, with commas. */
  public boolean isPlainCsv() {
    return file.isPlainUtf8() && dialect.separator() == ',';
  }

  /** Returns the rows that have not been read. */
  public List<TableRow> rows() throws ReadException {
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row = nextRow(); row != null; row = nextRow()) {
      rows.add(row);
    }
    return rows;
  }

  /** Returns the next row that is not blank, or null at the end. */
  public @Nullable TableRow nextRow() throws ReadException {
    try {
      List<String> fields = records.next();
      if (fields == null) {
        return null;
      }
      if (shape != Shape.RAGGED) {
        requireWidth(fields);
      }
      return new TableRow(this, records.line(), fields, lacksLineEnd());
    } catch (ReadException failure) {
      if (shape == Shape.TORN_END && lacksLineEnd() && records.line() == file.linesPassedOn()) {
        return null;
      }
      throw failure;
    }
  }

  private boolean lacksLineEnd() {
    return records.atEnd() && !file.endsInLineEnd();
  }

  private void requireWidth(List<String> fields) throws ReadException {
    int width = fields.size();
    while (width > columns.size() && TextFile.trim(fields.get(width - 1)).isEmpty()) {
      width--;
    }
    if (width < columns.size() || width > header.size()) {
      String problem = "expected " + columns.size() + " fields, but found " + width;
      throw new ReadException(file.path(), records.line(), problem);
    }
  }

  /** Returns a column's place, or -1. A name may stand twice, as long as nobody asks for it. */
  int indexOf(String column) throws ReadException {
    int index = columns.indexOf(column);
    if (index != columns.lastIndexOf(column)) {
      throw headerError("the header has the column '" + column + "' twice");
    }
    return index;
  }

  Path path() {
    return file.path();
  }

  char separator() {
    return dialect.separator();
  }

  @Override
  public void close() throws ReadException {
    file.close();
  }
}
