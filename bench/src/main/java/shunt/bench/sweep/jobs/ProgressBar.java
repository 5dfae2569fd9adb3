package shunt.bench.sweep.jobs;

import java.io.PrintWriter;
import java.util.Locale;
import shunt.bench.sweep.rows.Row;
import shunt.mapf.io.Words;

/** Shows how far a sweep is: a live bar on a terminal, and otherwise a line for each run. */
public final class ProgressBar {
  private static final int WIDTH = 24;

  /** Empties the terminal's current line. */
  public static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final int total;
  private final long start = System.nanoTime();
  private int done;
  private double secondsAtLastFinish;

  public ProgressBar(PrintWriter err, boolean terminal, int total) {
    this.err = err;
    this.terminal = terminal;
    this.total = total;
  }

  public synchronized void show(int jobsDone) {
    if (jobsDone != done) {
      done = jobsDone;
      secondsAtLastFinish = elapsed();
    }
    if (terminal) {
      int filled = (int) ((long) WIDTH * done / total);
      String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
      err.print(ERASE_LINE + "[" + bar + "] " + position());
      err.flush();
    }
  }

  public synchronized void log(Row row) {
    if (!terminal) {
      err.printf(
          Locale.ROOT,
          "[%s] %s, %s, %s: %s in %.2f s%n",
          position(),
          row.subject().describe(),
          row.terms().rules(),
          row.entrant().label(),
          Words.of(row.answer().status()),
          row.usage().seconds());
    }
  }

  public synchronized void clear() {
    if (terminal) {
      err.print(ERASE_LINE);
      err.flush();
    }
  }

  private String position() {
    String count = done + "/" + total + " done";
    if (done == 0) {
      return count;
    }
    double left = secondsAtLastFinish * total / done - elapsed();
    return count + ", about " + clock(Math.max(1, Math.round(left))) + " left";
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
