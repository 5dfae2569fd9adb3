package shunt.mapf.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import shunt.mapf.io.HeapAdvice;

/**
 * Holds one line of the input at a time, as bytes. Of a line that is too long it keeps only the
 * beginning, where the id may be. A call that fails on a full heap loses nothing and may be
 * repeated.
 */
final class LineBuffer {
  private static final int USUAL_SIZE = 1 << 16;

  private final InputStream in;
  private final int maxLength;
  private final byte[] chunk = new byte[USUAL_SIZE];
  private final byte[] usual = new byte[USUAL_SIZE];
  private int position;
  private int limit;
  private byte[] bytes = usual;
  private int length;
  private long number = 1;
  private boolean complete;
  private boolean ended;
  private boolean cut;
  private boolean tooLong;

  LineBuffer(InputStream in, int maxLength) {
    this.in = in;
    this.maxLength = maxLength;
  }

  /** Reads to the end of the current line, and returns false if the input has no more. */
  boolean fill() throws IOException {
    while (!complete && !ended) {
      if (position == limit) {
        int count = in.read(chunk);
        position = 0;
        limit = Math.max(count, 0);
        ended = count < 0;
      }
      int end = position;
      while (end < limit && chunk[end] != '\n') {
        end++;
      }
      keep(end - position);
      complete = end < limit;
      position = complete ? end + 1 : end;
    }
    return complete || length > 0;
  }

  private void keep(int count) {
    if (!cut && count > maxLength - length) {
      tooLong = true;
      cut();
    }
    if (cut) {
      return;
    }
    if (length + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(maxLength, 2L * bytes.length));
    }
    System.arraycopy(chunk, position, bytes, length, count);
    length += count;
  }

  /** Gives up on the current line, all but its beginning. */
  void cut() {
    length = Math.min(length, usual.length);
    System.arraycopy(bytes, 0, usual, 0, length);
    bytes = usual;
    cut = true;
  }

  /** Moves on to the next line. */
  void advance() {
    bytes = usual;
    length = 0;
    number++;
    complete = false;
    cut = false;
    tooLong = false;
  }

  /** Returns an array that begins with the line. */
  byte[] bytes() {
    return bytes;
  }

  int length() {
    return length;
  }

  /** Returns the line's number, counted from 1. */
  long number() {
    return number;
  }

  /** Returns why the line was cut, if it was. */
  Optional<String> loss() {
    if (tooLong) {
      return Optional.of("the line is longer than " + (maxLength >> 20) + " MB; see --max-line");
    }
    return cut ? Optional.of(HeapAdvice.text()) : Optional.empty();
  }
}
