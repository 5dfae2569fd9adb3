package shunt.mapf.io.text;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.FileErrors;
import shunt.mapf.model.Limits;

/**
 * The one place where files are read. It streams, so a huge file or a gzip bomb is refused without
 * filling the heap, and it opens a file once, so pipes work.
 */
public final class TextFile extends Reader {
  public static final long MAX_INSTANCE_LENGTH = 1L << 28;
  public static final long MAX_PLAN_LENGTH = 1L << 32;

  private static final int MAX_LINE_LENGTH = Limits.MAX_VERTICES + 1024;
  private static final int MAX_EMPTY_LINES = 1 << 20;
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char ZERO_WIDTH_SPACE = 0x200b;
  private static final char END_OF_DOS_FILE = 0x1a;

  private final Path path;
  private final Reader source;
  private final boolean plainUtf8;
  private final long maxLength;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private long length;
  private int line;
  private int lastFilledLine;
  private char lastPassedOn = '\n';

  private TextFile(Path path, Decoding decoding, long maxLength) {
    this.path = path;
    source = decoding.text();
    plainUtf8 = decoding.plainUtf8();
    this.maxLength = maxLength;
  }

  /** Opens a file that may hold up to {@code maxLength} characters once unpacked. */
  public static TextFile open(Path path, long maxLength) throws ReadException {
    if (Files.isDirectory(path)) {
      throw new ReadException(path, 0, "this is a folder, not a file");
    }
    try {
      return open(path, openBytes(path), maxLength);
    } catch (IOException failure) {
      throw unreadable(path, 0, failure);
    }
  }

  /** Opens bytes that are not read from a file; errors give them the name {@code path}. */
  public static TextFile open(Path path, InputStream bytes, long maxLength) throws ReadException {
    try {
      try {
        TextFile file = new TextFile(path, Decoding.open(bytes), maxLength);
        if (file.fill() && file.buffer[0] == BYTE_ORDER_MARK) {
          file.position++;
        }
        return file;
      } catch (IOException failure) {
        bytes.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw unreadable(path, 0, failure);
    }
  }

  // FileInputStream starts faster than a channel and can read pipes; the channel names failures.
  private static InputStream openBytes(Path path) throws IOException {
    try {
      return path.getFileSystem().equals(FileSystems.getDefault())
          ? new FileInputStream(path.toFile())
          : Files.newInputStream(path);
    } catch (FileNotFoundException unexplained) {
      return Files.newInputStream(path);
    }
  }

  public Path path() {
    return path;
  }

  /** Returns whether the file is UTF-8 and not packed. */
  public boolean isPlainUtf8() {
    return plainUtf8;
  }

  /** Returns how many lines have been begun, by {@link #nextLine} or by {@link #read}. */
  public int linesPassedOn() {
    return line;
  }

  /** Returns whether the text that {@link #read} has passed on ends in a line end. */
  public boolean endsInLineEnd() {
    return lastPassedOn == '\n' || lastPassedOn == '\r';
  }

  /** Returns the number of the last line that {@link #nextLine} returned. */
  public int line() {
    return lastFilledLine;
  }

  /** Returns an error on the last line that {@link #nextLine} returned. */
  public ReadException error(String problem) {
    return new ReadException(path, Math.max(1, lastFilledLine), problem);
  }

  /** Returns up to {@code count} of the first lines, as {@link #nextLine} will, but maybe cut. */
  public List<String> peek(int count) {
    return firstLines(count, false);
  }

  /** Returns the next line that is not blank, trimmed, or null at the end of the file. */
  public @Nullable String nextLine() throws ReadException {
    while (position < limit || fill()) {
      line++;
      String text = trim(restOfLine());
      if (!text.isEmpty()) {
        lastFilledLine = line;
        return text;
      }
      if (line - lastFilledLine > MAX_EMPTY_LINES) {
        throw error("more than " + MAX_EMPTY_LINES + " empty lines follow");
      }
    }
    return null;
  }

  /** Returns the next line that {@linkplain #holdsData holds data}, or null at the end. */
  public @Nullable String nextDataLine() throws ReadException {
    String text = nextLine();
    while (text != null && !holdsData(text)) {
      text = nextLine();
    }
    return text;
  }

  /** Returns up to {@code count} of the first lines, as {@link #nextDataLine} will. */
  public List<String> peekData(int count) {
    return firstLines(count, true);
  }

  private List<String> firstLines(int count, boolean onlyData) {
    List<String> lines = new ArrayList<>();
    for (int start = position; start < limit && lines.size() < count; ) {
      int end = endOfLine(start);
      String text = trim(new String(buffer, start, end - start));
      if (onlyData ? holdsData(text) : !text.isEmpty()) {
        lines.add(text);
      }
      start = end + 1;
    }
    return lines;
  }

  /** Returns whether a line is no comment, nor a spreadsheet's empty row or {@code sep=}. */
  private static boolean holdsData(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c != ',' && c != ';' && c != '"' && !isBlank(c)) {
        return c != '#' && !line.regionMatches(true, i, "sep=", 0, 4);
      }
    }
    return false;
  }

  /** Returns the character that {@link #read} will give next, or -1 at the end of the file. */
  public int peekCharacter() throws ReadException {
    return position < limit || fill() ? buffer[position] : -1;
  }

  /** Returns the next line that holds data, which must exist and hold {@code what}. */
  public String requireLine(String what) throws ReadException {
    String text = nextDataLine();
    if (text == null) {
      throw error("the file ends here, before " + what);
    }
    return text;
  }

  private String restOfLine() throws ReadException {
    StringBuilder text = new StringBuilder();
    do {
      int end = endOfLine(position);
      if (text.length() + end - position > MAX_LINE_LENGTH) {
        throw new ReadException(
            path, line, "the line is longer than " + MAX_LINE_LENGTH + " characters");
      }
      text.append(buffer, position, end - position);
      position = end;
    } while (position == limit && fill());
    if (position < limit
        && buffer[position++] == '\r'
        && (position < limit || fill())
        && buffer[position] == '\n') {
      position++;
    }
    return text.toString();
  }

  private int endOfLine(int start) {
    int end = start;
    while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    return end;
  }

  /** Returns text without the {@linkplain #isBlank blanks} around it. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns whether a character is white space or an invisible mark that editors leave. */
  public static boolean isBlank(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == END_OF_DOS_FILE;
    }
    return c == BYTE_ORDER_MARK || c == ZERO_WIDTH_SPACE || Character.isSpaceChar(c);
  }

  private boolean fill() throws ReadException {
    position = 0;
    limit = 0;
    try {
      for (int count = 0; count >= 0 && limit < buffer.length; ) {
        count = source.read(buffer, limit, buffer.length - limit);
        limit += Math.max(count, 0);
      }
    } catch (IOException failure) {
      throw unreadable(path, line, failure);
    }
    length += limit;
    if (length > maxLength) {
      throw new ReadException(path, line, "the text is longer than " + maxLength + " characters");
    }
    return limit > 0;
  }

  private static ReadException unreadable(Path path, int line, IOException failure) {
    return failure instanceof ReadException known
        ? known
        : new ReadException(path, line, "cannot read: " + FileErrors.describe(failure));
  }

  @Override
  public int read(char[] target, int offset, int wanted) throws ReadException {
    if (position == limit && !fill()) {
      return -1;
    }
    int count = Math.min(wanted, limit - position);
    System.arraycopy(buffer, position, target, offset, count);
    for (int end = position + count; position < end; position++) {
      // A line is counted at its first character, and the LF of a CRLF begins none.
      if (lastPassedOn == '\n' || (lastPassedOn == '\r' && buffer[position] != '\n')) {
        line++;
      }
      lastPassedOn = buffer[position];
    }
    return count;
  }

  @Override
  public void close() throws ReadException {
    try {
      source.close();
    } catch (IOException failure) {
      throw unreadable(path, 0, failure);
    }
  }
}
