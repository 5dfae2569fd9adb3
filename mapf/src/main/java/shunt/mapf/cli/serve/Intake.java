package shunt.mapf.cli.serve;

import java.io.IOException;

/** Reads the client's lines into the backlog, and watches the output while it cannot read. */
final class Intake {
  private static final long PROBE_MILLIS = 500;
  private static final int TRIES_ON_A_FULL_HEAP = 10;
  private static final long RETRY_MILLIS = 100;

  private final LineBuffer line;
  private final Backlog backlog;
  private final AnswerLines answers;
  private final boolean probing;

  /** Creates the intake; {@code probing} is for an output whose reader could leave. */
  Intake(LineBuffer line, Backlog backlog, AnswerLines answers, boolean probing) {
    this.line = line;
    this.backlog = backlog;
    this.answers = answers;
    this.probing = probing;
  }

  void run() throws IOException, InterruptedException {
    while (takeLinePatiently()) {
      while (!backlog.awaitRoom(PROBE_MILLIS)) {
        probe();
      }
    }
    backlog.close();
    // A client that has died looks the same from here as one that waits for its answers.
    while (!backlog.awaitEnd(PROBE_MILLIS)) {
      probe();
    }
  }

  /** The request that runs may have filled the heap; it then ends, and the line gets its turn. */
  private boolean takeLinePatiently() throws IOException, InterruptedException {
    for (int tries = 1; ; tries++) {
      try {
        return takeLine();
      } catch (OutOfMemoryError full) {
        if (tries >= TRIES_ON_A_FULL_HEAP) {
          line.cut();
        }
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }

  private boolean takeLine() throws IOException {
    if (!line.fill()) {
      return false;
    }
    Message message = MessageParser.parse(line).orElse(null);
    if (message instanceof Message.Cancel) {
      backlog.cancel(message.id());
    } else if (message != null) {
      backlog.add(message, line.length());
    }
    line.advance();
    return true;
  }

  private void probe() {
    // Under this lock no answer is written, so one that is still owed will finish the line.
    synchronized (answers) {
      if (probing && backlog.owesAnswer()) {
        answers.probe();
      }
    }
  }
}
