package shunt.mapf.run;

import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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

  /** The running jobs that have asked for a second thread. */
  private final Set<Turn> borrowers = new HashSet<>();

  private @Nullable ExecutorService lent;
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
    private boolean minor;
    private boolean borrows;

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
        end(this);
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

  /** Runs the jobs added so far until all have ended. */
  public synchronized void runAll() throws InterruptedException {
    dispatch();
    while (running > 0) {
      wait();
    }
    if (lent != null) {
      lent.shutdown();
      lent = null;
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
  void pass(Turn turn, long work, double share) {
    synchronized (this) {
      turn.position += (double) work / share;
      turn.minor = share < 1;
      borrowers.remove(turn);
      waiting.add(turn);
      release();
    }
    turn.go.acquireUninterruptibly();
  }

  int threads() {
    return threads;
  }

  /** Runs a running job's helper on a free thread, if there is one. */
  synchronized boolean lend(Turn turn, Runnable help) {
    turn.borrows = true;
    borrowers.add(turn);
    if (running >= threads) {
      return false;
    }
    if (lent == null) {
      lent = Executors.newCachedThreadPool(task -> daemon(task, "shunt-helper"));
    }
    lent.execute(
        () -> {
          try {
            help.run();
          } finally {
            release();
          }
        });
    running++;
    return true;
  }

  private synchronized void end(Turn turn) {
    borrowers.remove(turn);
    release();
  }

  private synchronized void release() {
    running--;
    dispatch();
    if (running == 0) {
      notifyAll();
    }
  }

  private void dispatch() {
    while (running < threads && !waiting.isEmpty() && !yieldsToBorrowers(waiting.element())) {
      Turn turn = waiting.remove();
      if (turn.begun) {
        running++;
        if (turn.borrows) {
          borrowers.add(turn);
        }
        turn.go.release();
      } else if (!stopping && !turn.board.isSettled(turn.component)) {
        begin(turn);
      }
    }
  }

  /** A job with a small share takes no thread from a borrower that it is ahead of. */
  private boolean yieldsToBorrowers(Turn turn) {
    int behind = 0;
    for (Turn borrower : borrowers) {
      behind += borrower.position < turn.position ? 1 : 0;
    }
    return turn.minor && threads - running <= behind;
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private void begin(Turn turn) {
    try {
      daemon(turn, "shunt-job-" + turn.number).start();
      turn.begun = true;
      running++;
    } catch (OutOfMemoryError e) {
      fail(e);
    }
  }
}
