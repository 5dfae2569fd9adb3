package shunt.mapf.cli.process;

import java.io.PrintWriter;
import java.time.Duration;
import shunt.mapf.Cancellation;

/**
 * The surroundings of one run of the program.
 *
 * @param stop is cancelled by Ctrl-C and SIGTERM
 * @param startNanos when the run began, on the clock of {@link System#nanoTime}
 * @param standardStreams whether {@code out} and {@code err} are the process's own
 */
public record Invocation(
    PrintWriter out, PrintWriter err, Cancellation stop, long startNanos, boolean standardStreams) {
  /** Returns a run inside another program, which begins now. */
  public static Invocation embedded(PrintWriter out, PrintWriter err) {
    return new Invocation(out, err, new Cancellation(), System.nanoTime(), false);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
