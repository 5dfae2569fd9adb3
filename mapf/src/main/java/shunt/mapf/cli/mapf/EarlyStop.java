package shunt.mapf.cli.mapf;

import java.time.Duration;
import shunt.mapf.cli.process.Invocation;

/**
 * Stops the search so long before the time limit that its plan can be validated and written within
 * it. That work grows with the plan's positions, one for each agent and time step, and is counted
 * in passes over them. A search with no plan yet, or a small one, keeps all of its time.
 */
final class EarlyStop implements Runnable, AutoCloseable {
  /** What a pass takes in a JVM that has not yet compiled its code. */
  private static final long NANOS_PER_POSITION = 250;

  private static final long POLL_MILLIS = 10;

  private final Invocation invocation;
  private final long limitNanos;
  private final int passes;
  private volatile long reserveNanos;
  private volatile boolean closed;
  private volatile boolean fired;
  private boolean watching;

  EarlyStop(Invocation invocation, Duration limit, int passes) {
    this.invocation = invocation;
    this.limitNanos = limit.toNanos();
    this.passes = passes;
  }

  /** Notes the size of the best plan so far. */
  void expect(long positions) {
    reserveNanos = positions * passes * NANOS_PER_POSITION;
    if (!watching && reserveNanos > POLL_MILLIS * 1_000_000) {
      watching = true;
      Thread thread = new Thread(this, "shunt-early-stop");
      thread.setDaemon(true);
      thread.start();
    }
  }

  boolean isDue() {
    return invocation.elapsed().toNanos() + reserveNanos >= limitNanos;
  }

  /** Returns whether this, and not a signal, cancelled the search. */
  boolean fired() {
    return fired;
  }

  @Override
  public void run() {
    try {
      while (!closed && !isDue()) {
        Thread.sleep(POLL_MILLIS);
      }
      if (!closed && !invocation.stop().isCancelled()) {
        fired = true;
        invocation.stop().cancel();
      }
    } catch (InterruptedException | OutOfMemoryError stopped) {
      // The solver still keeps the limit itself.
      close();
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
