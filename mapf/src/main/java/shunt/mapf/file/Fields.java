package shunt.mapf.file;

import java.util.ArrayList;
import java.util.List;

/** Splits lines and reads numbers, without regular expressions, which are slow to start. */
final class Fields {
  static final long NOT_A_NUMBER = Long.MIN_VALUE;

  private static final int MAX_DIGITS = 18;
  private static final int MAX_QUOTED_LENGTH = 40;
  private static final int MAX_FIELDS = 1000;

  private Fields() {}

  /** Splits at runs of blanks and of the given separators. No format has very many fields. */
  static List<String> split(String line, String separators) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length() && fields.size() < MAX_FIELDS; i++) {
      if (i == line.length()
          || TextFile.isBlank(line.charAt(i))
          || separators.indexOf(line.charAt(i)) >= 0) {
        if (i > start) {
          fields.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return fields;
  }

  /** Splits a line of numbers with commas, semicolons or blanks between them. */
  static List<String> numbers(String line) {
    return split(line, ",;");
  }

  /** Returns a whole number such as {@code -3} or {@code 7.0}, or {@link #NOT_A_NUMBER}. */
  static long parse(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = text.endsWith(".0") ? text.length() - 2 : text.length();
    if (end <= start || end - start > MAX_DIGITS) {
      return NOT_A_NUMBER;
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return NOT_A_NUMBER;
      }
      value = 10 * value + digit;
    }
    return text.startsWith("-") ? -value : value;
  }

  static boolean isNumber(String text) {
    return parse(text) != NOT_A_NUMBER;
  }

  /** Returns the whole number that a field of the file's current line must hold. */
  static int integer(TextFile file, String text, String what) throws InputException {
    long value = parse(text);
    if (value != (int) value) {
      throw file.error(notAnInteger(text, what));
    }
    return (int) value;
  }

  static String notAnInteger(String text, String what) {
    return isNumber(text)
        ? what + " " + text + " is too large"
        : what + " must be a whole number, not " + quote(text);
  }

  /** Returns input fit for a one-line message: quoted, short, and free of control characters. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), MAX_QUOTED_LENGTH); i++) {
      char c = text.charAt(i);
      quoted.append(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : c);
    }
    return quoted.append(text.length() > MAX_QUOTED_LENGTH ? "...'" : "'").toString();
  }
}
