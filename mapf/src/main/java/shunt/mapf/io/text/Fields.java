package shunt.mapf.io.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits lines and reads numbers, without regular expressions, which are slow to start. */
public final class Fields {
  public static final long NOT_A_NUMBER = Long.MIN_VALUE;

  private static final char UNDECODABLE = 0xfffd;
  private static final int MAX_DECIMAL_LENGTH = 40;
  private static final int MAX_REAL_LENGTH = 400;

  /** Beyond any map, and small enough that sums and products stay finite. */
  private static final double MAX_REAL = 1e100;

  private static final int MAX_DIGITS = 18;
  private static final int MAX_QUOTED_LENGTH = 40;
  private static final int MAX_FIELDS = 1000;

  private Fields() {}

  /** Splits at runs of blanks and of the given separators. No format has very many fields. */
  public static List<String> split(String line, String separators) {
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

  /** Splits a line of numbers with commas, semicolons or blanks between them, in quotes or not. */
  public static List<String> numbers(String line) {
    return split(line, ",;\"");
  }

  /** Returns a field without the double quotes around it, if it has them. */
  public static String unquoted(String field) {
    boolean quoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
    return quoted ? field.substring(1, field.length() - 1) : field;
  }

  /** Returns a whole number such as -3, 7.0 or 1.2e+01, or {@link #NOT_A_NUMBER}. */
  public static long parse(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    long value = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && i > start) {
        return parseDecimal(text);
      }
      if (c < '0' || c > '9' || i - start == MAX_DIGITS) {
        return NOT_A_NUMBER;
      }
      value = 10 * value + (c - '0');
    }
    return text.length() == start ? NOT_A_NUMBER : text.startsWith("-") ? -value : value;
  }

  private static long parseDecimal(String text) {
    try {
      return text.length() > MAX_DECIMAL_LENGTH
          ? NOT_A_NUMBER
          : new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException notWhole) {
      return NOT_A_NUMBER;
    }
  }

  /** Returns a finite number such as -0.5 or 1e-3, or NaN. */
  public static double parseReal(String text) {
    long whole = parse(text);
    if (whole != NOT_A_NUMBER) {
      return (double) whole;
    }
    try {
      double value =
          text.length() > MAX_REAL_LENGTH ? Double.NaN : new BigDecimal(text).doubleValue();
      return Math.abs(value) <= MAX_REAL ? value : Double.NaN;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  /** Returns whether all bytes made characters. Guessing a code page could make two names one. */
  public static boolean isDecoded(String text) {
    return text.indexOf(UNDECODABLE) < 0;
  }

  public static String notDecoded(String text) {
    return quote(text) + " is in an unknown encoding; save the file as UTF-8";
  }

  public static boolean isNumber(String text) {
    return parse(text) != NOT_A_NUMBER;
  }

  /** Returns the whole number that a field of the file's current line must hold. */
  public static int integer(TextFile file, String text, String what) throws ReadException {
    long value = parse(text);
    if (value != (int) value) {
      throw file.error(notAnInteger(text, what));
    }
    return (int) value;
  }

  public static String notAnInteger(String text, String what) {
    return isNumber(text)
        ? what + " " + text + " is too large"
        : what + " must be a whole number, not " + quote(text);
  }

  /** Returns input fit for a one-line message: quoted, short, and with nothing invisible. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), MAX_QUOTED_LENGTH); i++) {
      char c = text.charAt(i);
      if (c >= 0x80 && (TextFile.isBlank(c) || Character.getType(c) == Character.FORMAT)) {
        quoted
            .append('<')
            .append(String.valueOf(Character.getName(c)).toLowerCase(Locale.ROOT))
            .append('>');
      } else {
        quoted.append(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : c);
      }
    }
    return quoted.append(text.length() > MAX_QUOTED_LENGTH ? "...'" : "'").toString();
  }
}
