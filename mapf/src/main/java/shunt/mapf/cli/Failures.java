package shunt.mapf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import shunt.mapf.io.FileErrors;

/** Turns what a command throws into a message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return report(unchecked.getCause(), err);
    }
    if (failure instanceof FileSystemException file) {
      return badInput(file.getFile() + ": " + FileErrors.describe(file), err);
    }
    if (failure instanceof IOException || failure instanceof UsageException) {
      return badInput(String.valueOf(failure.getMessage()), err);
    }
    if (failure instanceof OutOfMemoryError) {
      err.println("shunt: " + outOfMemory());
      return ExitCode.UNKNOWN;
    }
    err.println("shunt: internal error; please report it with the command and its files:");
    failure.printStackTrace(err);
    return ExitCode.DEFECT;
  }

  static int badInput(String message, PrintWriter err) {
    err.println("shunt: " + printable(message));
    return ExitCode.BAD_INPUT;
  }

  static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long suggested = Math.max(8, megabytes >> 9);
    return "out of memory with a heap of "
        + megabytes
        + " MB; give more, as in SHUNT_JAVA_OPTS=-Xmx"
        + suggested
        + "g";
  }

  /** Keeps text that may come from a file on one line, and from steering the terminal. */
  static String printable(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }
}
