package shunt.mapf.io.document;

import java.io.IOException;
import java.io.Reader;

/**
 * Mends keys that are longer than YAML allows, which the first release wrote for agents with long
 * names. A line {@code KEY:} becomes {@code ? KEY}, and the colon moves into the next line's
 * indent, so that lines keep their numbers.
 */
final class LongKeys extends Reader {
  private static final int MAX_PLAIN_KEY_LENGTH = 1000;
  private static final int MAX_LINE_LENGTH = 1 << 19;
  private static final int NONE = -1;

  private final Reader source;
  private final char[] buffer = new char[1 << 12];
  private int position;
  private int limit;
  private final StringBuilder line = new StringBuilder();
  private int passedOn;

  /** The column of the colon that the last line gave up. */
  private int owedColon = NONE;

  LongKeys(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] target, int offset, int wanted) throws IOException {
    if (passedOn == line.length()) {
      readLine();
      if (line.isEmpty()) {
        return -1;
      }
      mendLine();
    }
    int count = Math.min(wanted, line.length() - passedOn);
    line.getChars(passedOn, passedOn + count, target, offset);
    passedOn += count;
    return count;
  }

  private void readLine() throws IOException {
    line.setLength(0);
    passedOn = 0;
    for (char c = 0; c != '\n' && line.length() < MAX_LINE_LENGTH; ) {
      if (position == limit) {
        position = 0;
        limit = Math.max(0, source.read(buffer, 0, buffer.length));
        if (limit == 0) {
          return;
        }
      }
      c = buffer[position++];
      line.append(c);
    }
  }

  private void mendLine() {
    int indent = 0;
    while (indent < line.length() && line.charAt(indent) == ' ') {
      indent++;
    }
    if (owedColon != NONE) {
      if (indent >= owedColon + 2) {
        line.setCharAt(owedColon, ':');
      } else {
        line.insert(0, " ".repeat(owedColon) + ":\n");
      }
      owedColon = NONE;
    } else if (indent > 0 && line.length() > indent + MAX_PLAIN_KEY_LENGTH) {
      int colon = line.toString().stripTrailing().length() - 1;
      if (colon > indent && line.charAt(colon) == ':' && isName(line.substring(indent, colon))) {
        line.deleteCharAt(colon).insert(indent, "? ");
        owedColon = indent;
      }
    }
  }

  private static boolean isName(String key) {
    return (key.startsWith("\"") && key.endsWith("\"")) || key.matches("\\w+");
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
