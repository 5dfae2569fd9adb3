package shunt.bench.sweep.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.FileErrors;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;

/**
 * A CSV file of rows, which only grows. A row is on the disk once it is appended, several processes
 * may append at once, and half a line left by a crash is passed over and then written over.
 */
public final class ResultFile {
  private final Path file;

  private ResultFile(Path file) {
    this.file = file;
  }

  /** Reads all rows of a file. */
  public static List<Row> read(Path file) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) == 0) {
      return List.of();
    }
    try (Table table = open(file)) {
      List<TableRow> lines = wholeLines(table);
      for (TableRow line : lines) {
        RowFormat.checkVersion(line);
      }
      table.require(RowFormat.REQUIRED);
      List<Row> rows = new ArrayList<>();
      for (TableRow line : lines) {
        rows.add(RowFormat.read(line));
      }
      return rows;
    }
  }

  static Table open(Path file) throws ReadException {
    return Table.open(file, Table.Shape.TORN_END, RowFormat.VERSION_COLUMN);
  }

  static List<TableRow> wholeLines(Table table) throws ReadException {
    List<TableRow> lines = new ArrayList<>();
    for (TableRow line : table.rows()) {
      if (!line.lacksLineEnd() || !line.text(RowFormat.VERSION_COLUMN).isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** Reads all rows of a file, which are none if it does not exist. */
  public static List<Row> readIfPresent(Path file) throws IOException {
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
      throw new ReadException(file, 0, "results need a regular file, to resume from");
    }
    if (Files.exists(file) && Files.size(file) > 0) {
      try (Table table = open(file)) {
        table.require(RowFormat.REQUIRED);
      }
    }
    return new ResultFile(file);
  }

  /** Adds rows at the file's end, after an {@link Upgrade} if it cannot take them as it is. */
  public synchronized void append(List<Row> rows) throws IOException {
    if (rows.isEmpty() && Files.exists(file) && Files.size(file) > 0) {
      return;
    }
    try {
      boolean appended = false;
      while (!appended) {
        appended = tryToAppend(rows);
      }
    } catch (IOException failure) {
      throw new IOException(file + ": cannot write: " + FileErrors.describe(failure), failure);
    }
  }

  /** Returns false if an upgrade, this process's or another's, replaced the file that it opened. */
  private boolean tryToAppend(List<Row> rows) throws IOException {
    Optional<Object> opened = identity();
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      lockUntilClosed(out);
      if (!identity().equals(opened)) {
        return false;
      }
      List<String> header = out.length() == 0 ? RowFormat.HEADER : plainHeader(out);
      if (!header.containsAll(RowFormat.HEADER)) {
        // Opening the file a second time, and closing it, would end the lock.
        byte[] content = new byte[Math.toIntExact(out.length())];
        out.seek(0);
        out.readFully(content);
        Upgrade.rewrite(file, content);
        return false;
      }
      StringBuilder text =
          new StringBuilder(out.length() == 0 ? CsvLines.line(header) : mendEnd(out, header));
      for (Row row : rows) {
        text.append(RowFormat.write(row, header));
      }
      out.seek(out.length());
      out.write(text.toString().getBytes(UTF_8));
      out.getFD().sync();
      return true;
    }
  }

  private Optional<Object> identity() throws IOException {
    return Files.exists(file)
        ? Optional.ofNullable(Files.readAttributes(file, BasicFileAttributes.class).fileKey())
        : Optional.empty();
  }

  /** Returns the first line's fields, or none unless it ends as the lines that we add do. */
  private static List<String> plainHeader(RandomAccessFile in) throws IOException {
    String bytes = Objects.requireNonNullElse(in.readLine(), "");
    if (byteAt(in, in.getFilePointer() - 1) != '\n') {
      return List.of();
    }
    return CsvLines.split(TextFile.trim(new String(bytes.getBytes(ISO_8859_1), UTF_8)));
  }

  private static void lockUntilClosed(RandomAccessFile out) {
    try {
      out.getChannel().lock();
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. A single writer needs none.
    }
  }

  /** Cuts off half a last line, and returns the line end that a whole one may lack. */
  private static String mendEnd(RandomAccessFile out, List<String> header) throws IOException {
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
    if (isWhole(header, new String(lastLine, UTF_8))) {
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
  private static boolean isWhole(List<String> header, String line) {
    List<String> fields = CsvLines.split(line);
    return fields.size() >= header.size()
        && !fields.get(header.indexOf(RowFormat.VERSION_COLUMN)).isEmpty();
  }
}
