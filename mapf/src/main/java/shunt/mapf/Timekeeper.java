package shunt.mapf;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.HeapAdvice;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.model.Plan;

/**
 * Stops the pipeline when the time is up, the caller cancels or the heap is full. It has a thread
 * of its own, because the caller's may be held up in the listener.
 */
final class Timekeeper implements Runnable {
  static final long POLL_MILLIS = 10;

  /** Roughly what tidying takes for each step by which a plan is late. */
  private static final long TIDY_NANOS_PER_DELAY = 15_000;

  /** Tidying gets at most one part in this many of the time limit. */
  private static final long TIDY_PARTS = 10;

  /** Tidying gets this long even if the time is up, which is enough for all but crowded plans. */
  private static final long LEAST_TIDY_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final long CANCELLED_TIDY_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final long startNanos = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final Pipeline pipeline;
  private final Cancellation cancellation;
  private final long limitNanos;
  private final HeapReserve reserve = new HeapReserve();
  private @Nullable String reason;

  Timekeeper(Pipeline pipeline, SolveOptions options, Cancellation cancellation) {
    this.pipeline = pipeline;
    this.cancellation = cancellation;
    Duration longest = Duration.ofNanos(Long.MAX_VALUE);
    Duration limit = options.timeLimit().orElse(longest);
    limitNanos = (limit.compareTo(longest) < 0 ? limit : longest).toNanos();
  }

  @Override
  public void run() {
    try {
      while (!pipeline.scheduler.isStopping() && check() == null) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
    } catch (OutOfMemoryError e) {
      pipeline.scheduler.fail(e);
    }
  }

  /** Stops the pipeline if there is a reason to, and returns the first reason there was. */
  synchronized @Nullable String check() {
    if (reason == null) {
      reason = reasonToStop();
    }
    if (reason != null) {
      pipeline.scheduler.stop();
    }
    return reason;
  }

  private @Nullable String reasonToStop() {
    if (isCancelled()) {
      return "interrupted";
    }
    long left = limitNanos - elapsed();
    if (left <= 0 || (left <= limitNanos / TIDY_PARTS && left <= TIDY_NANOS_PER_DELAY * delay())) {
      return "the time limit was reached";
    }
    return reserve.isHeapFull() ? HeapAdvice.text() : null;
  }

  /** Returns the best plan's sum of costs beyond the agents' distances, or 0 without a plan. */
  private long delay() {
    Scoreboard board = pipeline.latest().orElse(null);
    if (board == null || board.progress().cost().isEmpty()) {
      return 0;
    }
    long delay = 0;
    for (int c = 0; c < board.problems().size(); c++) {
      Plan plan = board.plan(c).orElseThrow();
      delay += plan.sumOfCosts() - board.problems().get(c).shortestSum();
    }
    return delay;
  }

  /** Returns what tells tidying, which begins now, to stop. */
  BooleanSupplier endOfTidying() {
    long begun = elapsed();
    return new BooleanSupplier() {
      @Override
      public boolean getAsBoolean() {
        long now = elapsed();
        return (now >= limitNanos && now - begun >= LEAST_TIDY_NANOS)
            || (isCancelled() && now - begun >= CANCELLED_TIDY_NANOS);
      }
    };
  }

  private boolean isCancelled() {
    return cancellation.isCancelled() || caller.isInterrupted();
  }

  private long elapsed() {
    return System.nanoTime() - startNanos;
  }
}
