package shunt.sat;

import java.util.function.BooleanSupplier;

/** Everything that can end a search without an answer. */
final class Budget {
  /** About a tenth of a millisecond. */
  private static final long TICKS_PER_POLL = 20_000;

  private final Statistics statistics;
  private volatile boolean interrupted;
  private BooleanSupplier terminator = () -> false;
  private boolean hasDeadline;
  private long deadlineNanos;
  private long nextPoll;
  private long conflictLimit;
  private boolean stopped;

  Budget(Statistics statistics) {
    this.statistics = statistics;
  }

  void interrupt() {
    interrupted = true;
  }

  void resume() {
    interrupted = false;
    hasDeadline = false;
  }

  void setDeadline(long nanoTime) {
    hasDeadline = true;
    deadlineNanos = nanoTime;
  }

  void setTerminator(BooleanSupplier terminator) {
    this.terminator = terminator;
  }

  void begin(long conflicts) {
    conflictLimit = statistics.conflicts + Math.min(conflicts, Long.MAX_VALUE / 2);
    nextPoll = 0;
    stopped = false;
  }

  boolean isSpent() {
    if (statistics.ticks >= nextPoll) {
      nextPoll = statistics.ticks + TICKS_PER_POLL;
      stopped =
          interrupted
              || (hasDeadline && System.nanoTime() - deadlineNanos >= 0)
              || terminator.getAsBoolean();
    }
    return stopped || statistics.conflicts > conflictLimit;
  }

  boolean wasStopped() {
    return stopped;
  }
}
