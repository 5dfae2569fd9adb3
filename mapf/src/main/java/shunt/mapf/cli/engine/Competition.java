package shunt.mapf.cli.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shunt.mapf.cli.process.Failures;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.cli.process.UsageException;
import shunt.mapf.file.InputException;
import shunt.mapf.io.FileErrors;
import shunt.sat.SatSolver;
import shunt.sat.Statistics;
import shunt.sat.dimacs.DimacsException;

/** What {@code sat} and {@code maxsat} share: their input, their limits and their answers. */
final class Competition {
  /** How many characters of a model are printed at a time. */
  static final int BLOCK = 1 << 16;

  private static final long POLL_MILLIS = 50;

  /** The {@code s} lines, with their exit codes. */
  enum Answer {
    UNKNOWN("UNKNOWN", 0),
    SATISFIABLE("SATISFIABLE", 10),
    UNSATISFIABLE("UNSATISFIABLE", 20),
    OPTIMUM("OPTIMUM FOUND", 30);

    private final String words;
    private final int exitCode;

    Answer(String words, int exitCode) {
      this.words = words;
      this.exitCode = exitCode;
    }

    /** Prints the line and returns the exit code. */
    int print(PrintWriter out) {
      out.println("s " + words);
      return exitCode;
    }
  }

  interface Parser<T> {
    T read(InputStream in, Consumer<String> warnings) throws IOException;
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "The formula, plain or packed with gzip, bzip2 or xz; - or none: standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop this long after the program starts.")
  @Nullable Double timeLimit;

  @Option(names = "--no-model", description = "Leave out the v lines.")
  boolean noModel;

  void checkTimeLimit() {
    if (timeLimit != null && (timeLimit.isNaN() || timeLimit < 0)) {
      throw new UsageException("--time-limit must be 0 or more seconds, not " + timeLimit);
    }
  }

  boolean isStandardInput() {
    return file.toString().equals("-");
  }

  String name() {
    return isStandardInput() ? "standard input" : file.toString();
  }

  SatSolver newSolver(Invocation invocation) {
    SatSolver solver = new SatSolver();
    solver.enableSimplification();
    solver.setTerminator(() -> mustStop(invocation));
    return solver;
  }

  private boolean mustStop(Invocation invocation) {
    return invocation.stop().isCancelled()
        || (timeLimit != null && invocation.elapsed().toNanos() >= timeLimit * 1e9);
  }

  /**
   * Returns the formula, or nothing if the time limit or a signal came first. It is read on another
   * thread, so that a stop need not wait for a pipe.
   */
  <T> Optional<T> read(Invocation invocation, Parser<T> parser)
      throws IOException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(() -> parse(parser, invocation.err()));
    Thread thread = new Thread(task, "shunt-reader");
    thread.setDaemon(true);
    thread.start();
    do {
      TimeUnit.MILLISECONDS.timedJoin(thread, POLL_MILLIS);
    } while (!task.isDone() && !mustStop(invocation));
    try {
      return task.isDone() ? Optional.of(task.get()) : Optional.empty();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof IOException unreadable) {
        throw unreadable;
      }
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failure);
    }
  }

  private <T> T parse(Parser<T> parser, PrintWriter err) throws InputException {
    Consumer<String> warnings =
        warning -> err.println("shunt: warning: " + Failures.printable(name()) + ": " + warning);
    if (!isStandardInput() && Files.isDirectory(file)) {
      throw new InputException(file, 0, "it is a folder");
    }
    try (InputStream raw = isStandardInput() ? System.in : Files.newInputStream(file)) {
      return parser.read(FormulaInput.open(raw), warnings);
    } catch (DimacsException bad) {
      int line = (int) Math.min(bad.line(), Integer.MAX_VALUE);
      throw new InputException(Path.of(name()), line, String.valueOf(bad.getMessage()));
    } catch (IOException failure) {
      throw new InputException(Path.of(name()), 0, FileErrors.describe(failure));
    }
  }

  static void printStatistics(Invocation invocation, Statistics statistics) {
    invocation
        .out()
        .println(
            "c "
                + statistics.conflicts()
                + " conflicts, "
                + statistics.decisions()
                + " decisions, "
                + statistics.propagations()
                + " propagations, "
                + invocation.elapsed().toMillis()
                + " ms");
  }
}
