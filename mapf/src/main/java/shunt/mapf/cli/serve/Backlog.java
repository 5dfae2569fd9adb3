package shunt.mapf.cli.serve;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import shunt.mapf.Cancellation;

/**
 * The lines that have been read and not yet answered. They wait in order; a request that is
 * cancelled meanwhile moves to a second queue, so that its answer need not wait for the others.
 */
final class Backlog {
  /** Roughly what a line takes beyond its text. */
  private static final int OVERHEAD_BYTES = 1024;

  /** A line with the means to stop its run. */
  record Entry(Message message, Cancellation stop, long bytes) {}

  enum Lane {
    IN_ORDER,
    CANCELLED
  }

  private final long capacity;
  private final ArrayDeque<Entry> inOrder = new ArrayDeque<>();
  private final ArrayDeque<Entry> cancelled = new ArrayDeque<>();
  private @Nullable Entry running;
  private int unanswered;
  private long waitingBytes;
  private boolean closed;

  /** Creates a backlog that counts as full with this many bytes waiting. */
  Backlog(long capacity) {
    this.capacity = capacity;
  }

  synchronized void add(Message message, int length) {
    if (!closed) {
      Entry entry = new Entry(message, new Cancellation(), (long) length + OVERHEAD_BYTES);
      inOrder.add(entry);
      waitingBytes += entry.bytes();
      unanswered++;
      notifyAll();
    }
  }

  /** Stops the requests with this id. There may be none, as an answer and a cancel can cross. */
  synchronized void cancel(String id) {
    if (running != null && running.message().id().equals(id)) {
      running.stop().cancel();
    }
    for (Iterator<Entry> entries = inOrder.iterator(); !closed && entries.hasNext(); ) {
      Entry entry = entries.next();
      if (entry.message().id().equals(id)) {
        entry.stop().cancel();
        cancelled.add(entry);
        entries.remove();
      }
    }
    notifyAll();
  }

  /** Stops every request, and takes no more. */
  synchronized void cancelAll() {
    if (running != null) {
      running.stop().cancel();
    }
    for (Entry entry : inOrder) {
      entry.stop().cancel();
    }
    close();
  }

  /** Takes no more lines. Those that wait are still answered. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Waits for a lane's next line, which must then be {@linkplain #answered answered}. */
  synchronized Optional<Entry> take(Lane lane) throws InterruptedException {
    ArrayDeque<Entry> queue = lane == Lane.IN_ORDER ? inOrder : cancelled;
    while (queue.isEmpty() && !closed) {
      wait();
    }
    Optional<Entry> next = Optional.ofNullable(queue.peek());
    if (next.isPresent()) {
      waitingBytes -= queue.remove().bytes();
      running = lane == Lane.IN_ORDER ? next.get() : running;
      notifyAll();
    }
    return next;
  }

  synchronized void answered(Lane lane) {
    running = lane == Lane.IN_ORDER ? null : running;
    unanswered--;
    notifyAll();
  }

  /** Waits a while for room, and returns whether there is some. */
  synchronized boolean awaitRoom(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (waitingBytes > capacity && System.nanoTime() - deadline < 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return waitingBytes <= capacity;
  }

  /** Waits a while for the last answer after {@link #close}, and returns whether it is out. */
  synchronized boolean awaitEnd(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (!isOver() && System.nanoTime() - deadline < 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return isOver();
  }

  private boolean isOver() {
    return closed && unanswered == 0;
  }

  synchronized boolean owesAnswer() {
    return unanswered > 0;
  }
}
