package shunt.mapf.io.document;

import java.io.Reader;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;

/**
 * Turns no-break and other typographic spaces into plain ones, where they stand beside punctuation
 * or other blanks. Text copied from a web page has them, and YAML would take them for part of a key
 * or a name. Inside quotes, and between the words of a name, they stay.
 */
final class PlainBlanks extends Reader {
  private static final String OPENERS = ":,[{-?\n\r";
  private static final String BEFORE_BLANK = " \t]}" + OPENERS;
  private static final String AFTER_BLANK = ":,]}#";
  private static final char OUTSIDE = 0;

  private final TextFile text;

  /** The quote or {@code #} that began the current string or comment. */
  private char within = OUTSIDE;

  private char previous = '\n';
  private char lastMark = '\n';
  private boolean escaped;
  private boolean metUndecodable;

  PlainBlanks(TextFile text) {
    this.text = text;
  }

  @Override
  public int read(char[] target, int offset, int wanted) throws ReadException {
    int count = text.read(target, offset, wanted);
    for (int i = offset, end = offset + count; i < end; i++) {
      if (within == OUTSIDE
          && target[i] >= 0x80
          && Character.getType(target[i]) == Character.SPACE_SEPARATOR) {
        int next = i + 1 < end ? target[i + 1] : text.peekCharacter();
        if (BEFORE_BLANK.indexOf(previous) >= 0 || endsValue(next)) {
          target[i] = ' ';
        }
      }
      metUndecodable |= target[i] == 0xfffd;
      // A comment in a legacy code page can decode to controls, which YAML forbids even there.
      if (within == '#' && target[i] >= 0x7f && Character.isISOControl(target[i])) {
        target[i] = ' ';
      }
      follow(target[i]);
    }
    return count;
  }

  /** Returns whether some bytes so far made no character. */
  boolean metUndecodable() {
    return metUndecodable;
  }

  private static boolean endsValue(int next) {
    return next < 0 || AFTER_BLANK.indexOf(next) >= 0 || TextFile.isBlank((char) next);
  }

  private void follow(char c) {
    if (escaped) {
      escaped = false;
    } else if (within == OUTSIDE) {
      // In single quotes, a doubled one stands for itself.
      boolean opens = (c == '"' || c == '\'') && (OPENERS.indexOf(lastMark) >= 0 || previous == c);
      within = opens || (c == '#' && previous <= ' ') ? c : OUTSIDE;
    } else if (within == '#' ? c == '\n' || c == '\r' : c == within) {
      within = OUTSIDE;
    } else {
      escaped = within == '"' && c == '\\';
    }
    previous = c;
    lastMark = c == ' ' || c == '\t' ? lastMark : c;
  }

  @Override
  public void close() throws ReadException {
    text.close();
  }
}
