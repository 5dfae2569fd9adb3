package shunt.mapf.cli.serve;

import java.util.concurrent.TimeUnit;
import shunt.mapf.io.HeapAdvice;

/** Answers the lines of one lane of the backlog, one after another. */
final class Worker {
  private static final long UNWIND_MILLIS = 5000;

  private final Backlog backlog;
  private final Backlog.Lane lane;
  private final AnswerLines answers;
  private final RequestSolver solver;

  Worker(Backlog backlog, Backlog.Lane lane, AnswerLines answers, RequestSolver solver) {
    this.backlog = backlog;
    this.lane = lane;
    this.answers = answers;
    this.solver = solver;
  }

  /** Works until the backlog is closed and the lane empty. It needs a thread group to itself. */
  void run() throws InterruptedException {
    while (answerNext()) {
      // Each turn has a frame of its own, so that no request is held while the next is awaited.
    }
  }

  private boolean answerNext() throws InterruptedException {
    Backlog.Entry entry = backlog.take(lane).orElse(null);
    if (entry == null) {
      return false;
    }
    String fields = fieldsOfAnswer(entry);
    synchronized (answers) {
      answers.write(entry.message().id(), fields);
      backlog.answered(lane);
    }
    return true;
  }

  private String fieldsOfAnswer(Backlog.Entry entry) throws InterruptedException {
    if (entry.message() instanceof Message.Refusal refusal) {
      return Answer.error(refusal.problem());
    }
    try {
      Answer answer = solver.solve((Message.Request) entry.message(), entry.stop());
      if (answer.filledHeap()) {
        awaitRunsThreads();
      }
      return answer.fields();
    } catch (OutOfMemoryError full) {
      entry.stop().cancel();
      awaitRunsThreads();
      return Answer.error(HeapAdvice.text());
    }
  }

  /** A run answers before its threads have unwound, and the next one needs their memory. */
  private static void awaitRunsThreads() throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(UNWIND_MILLIS);
    while (Thread.activeCount() > 1 && System.nanoTime() - deadline < 0) {
      Thread.sleep(10);
    }
  }
}
