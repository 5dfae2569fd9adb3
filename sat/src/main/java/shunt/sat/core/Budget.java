package shunt.sat.core;

import java.util.function.BooleanSupplier;
import shunt.sat.store.Counters;

/** Everything that can end a search without an answer. */
public final class Budget {
  /** About a tenth of a millisecond. */
  private static final long TICKS_PER_POLL = 20_000;

  private final Counters counters;
  private volatile boolean interrupted;
  private BooleanSupplier terminator = () -> false;
  private boolean hasDeadline;
  private long deadlineNanos;
  private long nextPoll;
  private long conflictLimit;
  private boolean stopped;

  public Budget(Counters counters) {
    this.counters = counters;
  }

  public void interrupt() {
    interrupted = true;
  }

  public void resume() {
    interrupted = false;
    hasDeadline = false;
  }

  public void setDeadline(long nanoTime) {
    hasDeadline = true;
    deadlineNanos = nanoTime;
  }

  public void setTerminator(BooleanSupplier terminator) {
    this.terminator = terminator;
  }

  public void begin(long conflicts) {
    conflictLimit = counters.conflicts + Math.min(conflicts, Long.MAX_VALUE / 2);
    nextPoll = 0;
    stopped = false;
  }

  public boolean isSpent() {
    if (counters.ticks >= nextPoll) {
      nextPoll = counters.ticks + TICKS_PER_POLL;
      stopped =
          interrupted
              || (hasDeadline && System.nanoTime() - deadlineNanos >= 0)
              || terminator.getAsBoolean();
    }
    return stopped || counters.conflicts > conflictLimit;
  }

  public boolean wasStopped() {
    return stopped;
  }
}
