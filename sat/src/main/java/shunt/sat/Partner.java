package shunt.sat;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;

/** One search's view of another that works on the same constraints, on another thread. */
final class Partner {
  /** A partner that is not running may fall this many clauses behind; later ones are dropped. */
  private static final int MOST_UNREAD = 4096;

  /** A learnt clause, whose literals now belong to the reader. */
  static final class Lemma {
    final int[] literals;
    final int glue;

    Lemma(int[] literals, int glue) {
      this.literals = literals;
      this.glue = glue;
    }

    /** Brings two literals to the front that are not false, or else were made false last. */
    void placeWatches(Trail trail) {
      for (int place = 0; place < Math.min(2, literals.length); place++) {
        for (int i = place + 1; i < literals.length && trail.isFalse(literals[place]); i++) {
          int literal = literals[i];
          if (!trail.isFalse(literal) || trail.levelOf(literal) > trail.levelOf(literals[place])) {
            literals[i] = literals[place];
            literals[place] = literal;
          }
        }
      }
    }
  }

  /** Whether the other search has made this one's call pointless. */
  volatile boolean finished;

  private final Queue<Lemma> inbox;
  private final Queue<Lemma> outbox;
  private final Runnable afterSending;

  private Partner(Queue<Lemma> inbox, Queue<Lemma> outbox, Runnable afterSending) {
    this.inbox = inbox;
    this.outbox = outbox;
    this.afterSending = afterSending;
  }

  Partner(Runnable afterSending) {
    this(
        new ArrayBlockingQueue<>(MOST_UNREAD), new ArrayBlockingQueue<>(MOST_UNREAD), afterSending);
  }

  /** Returns the other search's view of this one. */
  Partner reversed() {
    return new Partner(outbox, inbox, () -> {});
  }

  void send(int[] literals, int size, int glue) {
    outbox.offer(new Lemma(Arrays.copyOf(literals, size), glue));
    afterSending.run();
  }

  @Nullable Lemma receive() {
    return inbox.poll();
  }
}
