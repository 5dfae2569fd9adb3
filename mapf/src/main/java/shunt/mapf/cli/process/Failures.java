package shunt.mapf.cli.process;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import shunt.mapf.io.FileErrors;
import shunt.mapf.io.HeapAdvice;

/** Turns what a command throws into a message and an exit code. */
public final class Failures {
  private Failures() {}

  /** Prints the message, and returns the exit code. */
  public static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return report(unchecked.getCause(), err);
    }
    if (failure instanceof CheckedOutput.Lost) {
      // Whoever owns the stream knows the cause, and reports it if it is an error.
      return ExitCode.OUTPUT_CUT;
    }
    if (failure instanceof FileSystemException file) {
      return badInput(file.getFile() + ": " + FileErrors.describe(file), err);
    }
    if (failure instanceof IOException || failure instanceof UsageException) {
      return badInput(String.valueOf(failure.getMessage()), err);
    }
    if (failure instanceof OutOfMemoryError) {
      err.println("shunt: " + HeapAdvice.text());
      return ExitCode.UNKNOWN;
    }
    err.println("shunt: internal error; please report it with the command and its files:");
    failure.printStackTrace(err);
    return ExitCode.DEFECT;
  }

  /** Prints a refusal on one line, and returns its exit code. */
  public static int badInput(String message, PrintWriter err) {
    err.println("shunt: " + printable(message));
    return ExitCode.BAD_INPUT;
  }

  /** Keeps text that may come from a file on one line, and from steering the terminal. */
  public static String printable(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }
}
