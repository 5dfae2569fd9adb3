package shunt.bench.sweep.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.file.InputException;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.FileErrors;

/**
 * A CSV file of rows, which only grows. A row is on the disk once it is appended, several processes
 * may append at once, and half a line left by a crash is passed over and then written over.
 */
public final class ResultFile {
  private final Path file;
  private final List<String> header;

  private ResultFile(Path file, List<String> header) {
    this.file = file;
    this.header = header;
  }

  /** Reads all rows of a file. */
  public static List<Row> read(Path file) throws InputException {
    String text = Csv.readText(file);
    if (text.isEmpty()) {
      return List.of();
    }
    List<String> header = Csv.header(file, text, List.of(RowFormat.VERSION_COLUMN));
    int lastLine = text.lastIndexOf('\n') + 1;
    boolean whole = isWhole(file, header, text.substring(lastLine));
    List<CsvRecord> lines = Csv.parse(file, whole ? text : text.substring(0, lastLine), List.of());
    for (CsvRecord line : lines) {
      RowFormat.checkVersion(line);
    }
    Csv.header(file, text, RowFormat.HEADER);
    List<Row> rows = new ArrayList<>();
    for (CsvRecord line : lines) {
      rows.add(RowFormat.read(line));
    }
    return rows;
  }

  /** Reads all rows of a file, which are none if it does not exist. */
  public static List<Row> readIfPresent(Path file) throws InputException {
    return Files.exists(file) ? read(file) : List.of();
  }

  /**
   * Prepares to append to a file, which need not exist.
   *
   * @throws IOException if it cannot be written, or holds something other than results
   */
  public static ResultFile forAppending(Path file) throws IOException {
    AtomicFile.checkWritable(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file, 0, "results need a regular file, to resume from");
    }
    String text = Files.exists(file) ? Csv.readText(file) : "";
    return new ResultFile(
        file, text.isEmpty() ? RowFormat.HEADER : Csv.header(file, text, RowFormat.HEADER));
  }

  /** Adds rows at the file's end. */
  public synchronized void append(List<Row> rows) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      lockUntilClosed(out);
      StringBuilder text = new StringBuilder(out.length() == 0 ? Csv.line(header) : mendEnd(out));
      for (Row row : rows) {
        text.append(RowFormat.write(row, header));
      }
      out.seek(out.length());
      out.write(text.toString().getBytes(UTF_8));
      out.getFD().sync();
    } catch (IOException failure) {
      throw new IOException(file + ": cannot write: " + FileErrors.describe(failure), failure);
    }
  }

  private static void lockUntilClosed(RandomAccessFile out) {
    try {
      out.getChannel().lock();
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. A single writer needs none.
    }
  }

  /** Cuts off half a last line, and returns the line end that a whole one may lack. */
  private String mendEnd(RandomAccessFile out) throws IOException {
    long start = out.length();
    while (start > 0 && byteAt(out, start - 1) != '\n') {
      start--;
    }
    byte[] lastLine = new byte[Math.toIntExact(out.length() - start)];
    out.seek(start);
    out.readFully(lastLine);
    if (lastLine.length == 0) {
      return "";
    }
    if (isWhole(file, header, new String(lastLine, UTF_8))) {
      return "\n";
    }
    out.setLength(start);
    return "";
  }

  private static int byteAt(RandomAccessFile in, long position) throws IOException {
    in.seek(position);
    return in.read();
  }

  // A last line may lack its line end because of a crash, but also because of an editor.
  private static boolean isWhole(Path file, List<String> header, String line) {
    try {
      List<String> fields = Csv.split(file, 0, line);
      return fields.size() == header.size()
          && !fields.get(header.indexOf(RowFormat.VERSION_COLUMN)).isEmpty();
    } catch (InputException cutInsideQuotes) {
      return false;
    }
  }
}
