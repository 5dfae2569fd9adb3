package shunt.mapf.cli.serve;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import shunt.mapf.Cancellation;

/**
 * Starts the threads that read and answer, and decides when to end. The calling thread does no
 * input or output, so nothing that the client does or leaves undone can hold it.
 */
final class Server {
  private static final long POLL_MILLIS = 100;

  /** How long a stopped run may take to finish its files and end the programs that it started. */
  private static final long PARTING_MILLIS = 3000;

  /** Why the server ended. */
  enum End {
    ALL_ANSWERED,
    CLIENT_GONE,
    OUTPUT_LOST
  }

  private interface Duty {
    void run() throws IOException, InterruptedException;
  }

  private final Backlog backlog;
  private final AnswerLines answers;
  private volatile @Nullable Throwable failure;

  Server(Backlog backlog, AnswerLines answers) {
    this.backlog = backlog;
    this.answers = answers;
  }

  End run(Intake intake, RequestSolver solver, Cancellation signal, BooleanSupplier clientGone)
      throws IOException, InterruptedException {
    start("shunt-serve-intake", intake::run);
    start("shunt-serve-worker", new Worker(backlog, Backlog.Lane.IN_ORDER, answers, solver)::run);
    start(
        "shunt-serve-cancelled", new Worker(backlog, Backlog.Lane.CANCELLED, answers, solver)::run);
    boolean over = false;
    boolean gone = false;
    while (!over && !gone && !answers.isLost() && failure == null) {
      try {
        if (signal.isCancelled()) {
          backlog.cancelAll();
        }
        over = backlog.awaitEnd(POLL_MILLIS);
        gone = !over && clientGone.getAsBoolean();
      } catch (OutOfMemoryError full) {
        // The request that filled the heap is about to end.
      }
    }
    backlog.cancelAll();
    backlog.awaitEnd(PARTING_MILLIS);
    if (failure instanceof IOException unreadable) {
      throw new IOException("cannot read standard input: " + unreadable.getMessage(), unreadable);
    }
    if (failure != null) {
      throw new IllegalStateException("a thread of the server failed", failure);
    }
    return answers.isLost() ? End.OUTPUT_LOST : gone ? End.CLIENT_GONE : End.ALL_ANSWERED;
  }

  private void start(String name, Duty duty) {
    Runnable guarded =
        () -> {
          try {
            duty.run();
          } catch (IOException | InterruptedException | RuntimeException | Error thrown) {
            failure = thrown;
          }
        };
    Thread thread = new Thread(new ThreadGroup(name), guarded, name);
    thread.setDaemon(true);
    thread.start();
  }
}
