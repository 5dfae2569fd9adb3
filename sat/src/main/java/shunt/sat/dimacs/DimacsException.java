package shunt.sat.dimacs;

import java.io.IOException;

/** Text that is no formula. The message gives the cause without the line. */
public final class DimacsException extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;

  /** Reports a problem on a line, counted from 1; 0 stands for the text as a whole. */
  public DimacsException(long line, String problem) {
    super(problem);
    this.line = line;
  }

  /** Returns the line at fault, counted from 1, or 0 if it is the text as a whole. */
  public long line() {
    return line;
  }
}
