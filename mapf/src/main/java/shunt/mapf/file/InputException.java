package shunt.mapf.file;

import java.io.IOException;
import java.nio.file.Path;
import shunt.mapf.io.text.ReadException;

/** A file that cannot be read or makes no sense. The message is {@code file:line: problem}. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String problem;

  /** Reports a problem on a line, counted from 1; 0 stands for the file as a whole. */
  public InputException(Path file, int line, String problem) {
    super(ReadException.message(file, line, problem));
    this.file = file.toString();
    this.line = line;
    this.problem = problem;
  }

  InputException(ReadException cause) {
    this(cause.file(), cause.line(), cause.problem());
    initCause(cause);
  }

  /** Returns the file at fault. */
  public Path file() {
    return Path.of(file);
  }

  /** Returns the line at fault, counted from 1, or 0 if it is the file as a whole. */
  public int line() {
    return line;
  }

  /** Returns what is wrong, without file and line. */
  public String problem() {
    return problem;
  }
}
