package shunt.mapf.cli.mapf;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.Progress;
import shunt.mapf.cli.process.Host;
import shunt.mapf.cli.process.Invocation;

/** One line of elapsed time and bounds, redrawn on a terminal and erased at the end. */
final class LiveLine implements Consumer<Progress>, Runnable, AutoCloseable {
  private static final long PERIOD_MILLIS = 200;

  private final Invocation invocation;
  private volatile @Nullable Progress progress;
  private int width;
  private boolean closed;

  LiveLine(Invocation invocation) {
    this.invocation = invocation;
  }

  /** Begins to draw, after a delay that short runs never see. */
  void start() {
    Thread thread = new Thread(this, "shunt-live-line");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void accept(Progress latest) {
    progress = latest;
  }

  @Override
  public void run() {
    try {
      Thread.sleep(PERIOD_MILLIS);
      boolean terminal = Host.errorIsTerminal();
      while (terminal && draw()) {
        Thread.sleep(PERIOD_MILLIS);
      }
    } catch (InterruptedException | OutOfMemoryError stopped) {
      // The line is a courtesy; the solver deals with a full heap and reports it.
      close();
    }
  }

  /** Redraws the line, and returns whether it is still wanted. */
  synchronized boolean draw() {
    if (!closed) {
      String text = text(invocation.elapsed(), progress);
      width = Math.max(width, text.length());
      invocation.err().print("\r" + text + " ".repeat(width - text.length()));
      invocation.err().flush();
    }
    return !closed;
  }

  static String text(Duration elapsed, @Nullable Progress progress) {
    long tenths = elapsed.toMillis() / 100;
    String time = tenths / 10 + "." + tenths % 10 + " s";
    if (progress == null) {
      return time + "  preparing";
    }
    String bound = "  bound " + progress.lowerBound();
    if (progress.cost().isEmpty()) {
      return time + "  no plan yet" + bound;
    }
    long cost = progress.cost().getAsLong();
    return time + "  cost " + cost + bound + "  gap " + Outcome.gap(cost, progress.lowerBound());
  }

  @Override
  public synchronized void close() {
    if (!closed && width > 0) {
      // Two more for the ^C that the terminal echoes.
      invocation.err().print("\r" + " ".repeat(width + 2) + "\r");
      invocation.err().flush();
    }
    closed = true;
  }
}
