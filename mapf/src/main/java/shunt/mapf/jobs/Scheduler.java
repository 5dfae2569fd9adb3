package shunt.mapf.jobs;

import java.util.PriorityQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs as coroutines, a fixed number at a time. The job that has had the least of its share of
 * counted work goes next. The clock plays no part, so with one thread a run repeats exactly.
 */
public final class Scheduler {
  /** Priority inheritance recurses once for each agent that is pushed. */
  private static final long STACK_BYTES = 64L << 20;

  private final int threads;
  private final Tally tally;
  private final PriorityQueue<Turn> waiting = new PriorityQueue<>();
  private int added;
  private int running;
  private volatile boolean stopping;
  private volatile @Nullable Throwable failure;

  /** One job's place in the queue, and its thread once it has begun. */
  final class Turn implements Comparable<Turn>, Runnable {
    private final int number = added++;
    private final Semaphore go = new Semaphore(0);
    private final Job job;
    private final Scoreboard board;
    private final int component;
    private double position;
    private boolean begun;

    Turn(Job job, Scoreboard board, int component, long delay) {
      this.job = job;
      this.board = board;
      this.component = component;
      position = (double) delay;
    }

    @Override
    public int compareTo(Turn other) {
      int order = Double.compare(position, other.position);
      return order != 0 ? order : Integer.compare(number, other.number);
    }

    @Override
    public void run() {
      try {
        job.run(new Task(Scheduler.this, this, board, component, tally));
      } catch (Stopped expected) {
        // The bounds met, or the run is over.
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        release();
      }
    }
  }

  public Scheduler(int threads, Tally tally) {
    this.threads = threads;
    this.tally = tally;
  }

  /** Adds a job that begins once the jobs with no delay have each done {@code delay} work. */
  public synchronized void add(Job job, Scoreboard board, int component, long delay) {
    waiting.add(new Turn(job, board, component, delay));
  }

  /** Adds a job to the component of a running one, level with it in the queue. */
  synchronized void addBeside(Turn turn, Job job) {
    add(job, turn.board, turn.component, (long) turn.position);
    dispatch();
  }

  int threads() {
    return threads;
  }

  /** Runs the jobs added so far until all have ended. */
  public synchronized void runAll() throws InterruptedException {
    dispatch();
    while (running > 0) {
      wait();
    }
  }

  /** Makes every job unwind at its next chance. */
  public void stop() {
    stopping = true;
  }

  public boolean isStopping() {
    return stopping;
  }

  /** Stops the run because of what a job threw. The first failure is kept. */
  public synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    stop();
  }

  public @Nullable Throwable failure() {
    return failure;
  }

  /** Moves a running job back in the queue, and returns when its turn comes again. */
  void pass(Turn turn, double distance) {
    synchronized (this) {
      turn.position += distance;
      waiting.add(turn);
      release();
    }
    turn.go.acquireUninterruptibly();
  }

  private synchronized void release() {
    running--;
    dispatch();
    if (running == 0) {
      notifyAll();
    }
  }

  private void dispatch() {
    while (running < threads && !waiting.isEmpty()) {
      Turn turn = waiting.remove();
      if (turn.begun) {
        running++;
        turn.go.release();
      } else if (!stopping && !turn.board.isSettled(turn.component)) {
        begin(turn);
      }
    }
  }

  private void begin(Turn turn) {
    try {
      Thread thread = new Thread(null, turn, "shunt-job-" + turn.number, STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      turn.begun = true;
      running++;
    } catch (OutOfMemoryError e) {
      fail(e);
    }
  }
}
