package shunt.sat.dimacs;

import java.io.IOException;
import java.io.InputStream;

/** The words and numbers of a CNF or WCNF stream, without its comments. */
public final class DimacsScanner {
  /** What {@link #peek} returns at the end. */
  public static final int END = -1;

  private static final int LONGEST_WORD = 24;
  private static final int CONTROL_Z = 0x1a;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private int current = ' ';
  private long line = 1;

  /** Starts reading, after a UTF-8 byte-order mark if there is one. */
  public DimacsScanner(InputStream in) throws IOException {
    this.in = in;
    limit = in.readNBytes(buffer, 0, 3);
    if (buffer[0] == (byte) 0xef && buffer[1] == (byte) 0xbb && buffer[2] == (byte) 0xbf) {
      position = 3;
    }
  }

  /** Returns the line of the next word once {@link #peek} has found it, counted from 1. */
  public long line() {
    return line;
  }

  /** Returns the first byte of the next word, or {@link #END}. SATLIB's {@code %} is an end. */
  public int peek() throws IOException {
    while (!hasWordOnLine()) {
      if (current == END) {
        return END;
      }
      int ending = current;
      advance();
      line += ending == '\r' && current == '\n' ? 0 : 1;
    }
    return current == '%' || current == CONTROL_Z ? END : current;
  }

  /** Returns whether another word comes before the end of the line. */
  boolean hasWordOnLine() throws IOException {
    skipBlanks();
    if (current == 'c') {
      while (!endsLine(current)) {
        advance();
      }
    }
    return !endsLine(current);
  }

  /** Reads the next word of the line, even if it starts like a comment. */
  String keyword() throws IOException {
    skipBlanks();
    return word();
  }

  private void skipBlanks() throws IOException {
    while (isBlank(current)) {
      advance();
    }
  }

  /** Reads the word that {@link #peek} found, as printable ASCII and cut short if it is long. */
  public String word() throws IOException {
    StringBuilder word = new StringBuilder();
    for (; !endsWord(current); advance()) {
      if (word.length() >= LONGEST_WORD) {
        return word + "...";
      }
      word.append(current > ' ' && current < 127 ? (char) current : '?');
    }
    return word.toString();
  }

  /**
   * Reads the word that {@link #peek} found as an unsigned 64-bit number.
   *
   * @param what names it in an error, as in "a weight"
   */
  public long unsigned(String what) throws IOException {
    String word = word();
    try {
      return Long.parseUnsignedLong(word);
    } catch (NumberFormatException malformed) {
      throw error(
          word.matches("[0-9]+(\\.\\.\\.)?")
              ? word + " is too large for " + what
              : "expected " + what + ", a whole number of 0 or more, but found '" + word + "'");
    }
  }

  /** Reads the word that {@link #peek} found as a literal, or as the 0 that closes a clause. */
  int literal() throws IOException {
    int sign = current == '-' || current == '+' ? current : 0;
    if (sign != 0) {
      advance();
    }
    long value = 0;
    int digits = 0;
    for (; current >= '0' && current <= '9' && value <= Integer.MAX_VALUE; advance()) {
      value = 10 * value + current - '0';
      digits = 1;
    }
    if (value > Integer.MAX_VALUE) {
      throw error("variable " + value + word() + " is above the highest, " + Integer.MAX_VALUE);
    }
    if (digits == 0 || !endsWord(current) || (value == 0 && sign == '-')) {
      String start = (sign == 0 ? "" : Character.toString(sign)) + (digits == 0 ? "" : value);
      throw error("expected a literal or 0, but found '" + start + word() + "'");
    }
    return (int) (sign == '-' ? -value : value);
  }

  /** Returns an error on the present line. */
  public DimacsException error(String problem) {
    return new DimacsException(line, problem);
  }

  private void advance() throws IOException {
    current = position < limit ? buffer[position++] & 0xff : refill();
  }

  private int refill() throws IOException {
    position = 0;
    limit = in.readNBytes(buffer, 0, buffer.length);
    return limit == 0 ? END : buffer[position++] & 0xff;
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  private static boolean endsWord(int c) {
    return isBlank(c) || endsLine(c) || c == CONTROL_Z;
  }
}
