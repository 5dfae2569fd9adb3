package shunt.mapf.cli.serve;

import java.io.IOException;
import java.io.Writer;

/** Writes whole lines to the client, from any thread. Each begins with its id. */
final class AnswerLines {
  private static final String OPENING = "{\"id\":";

  private final Writer out;
  private boolean opened;
  private volatile boolean lost;

  AnswerLines(Writer out) {
    this.out = out;
  }

  /** Writes a line; {@code fields} are the rest of its object, each after a comma. */
  synchronized void write(String id, String fields) {
    try {
      open();
      out.write(id);
      out.write(fields);
      out.write("}\n");
      out.flush();
      opened = false;
    } catch (IOException closed) {
      lost = true;
    }
  }

  /**
   * Finds out whether anyone still reads, which only a write can tell. It writes the opening that
   * every line has, and after that blanks, so the next line is the same JSON as without.
   */
  synchronized void probe() {
    try {
      open();
      out.flush();
    } catch (IOException closed) {
      lost = true;
    }
  }

  private void open() throws IOException {
    if (!opened) {
      out.write(OPENING);
      opened = true;
    }
    out.write(' ');
  }

  /** Returns whether a write has failed. */
  boolean isLost() {
    return lost;
  }
}
