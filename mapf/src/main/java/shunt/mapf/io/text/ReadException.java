package shunt.mapf.io.text;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A file that cannot be read or makes no sense, as the layers below the API report it. The exported
 * readers turn it into an {@code InputException} with the same message, {@code file:line: problem}.
 */
public final class ReadException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final String problem;

  /** Reports a problem on a line, counted from 1; 0 stands for the file as a whole. */
  public ReadException(Path file, int line, String problem) {
    super(message(file, line, problem));
    this.file = file.toString();
    this.line = line;
    this.problem = problem;
  }

  /** Returns {@code file:line: problem}, the form of every error and warning about a file. */
  public static String message(Path file, int line, String problem) {
    return file + (line > 0 ? ":" + line : "") + ": " + problem;
  }

  public Path file() {
    return Path.of(file);
  }

  public int line() {
    return line;
  }

  /** Returns what is wrong, without file and line. */
  public String problem() {
    return problem;
  }
}
