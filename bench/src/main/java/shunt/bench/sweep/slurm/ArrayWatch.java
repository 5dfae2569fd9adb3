package shunt.bench.sweep.slurm;

import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Follows one array through the queue, says why it waits, and cancels it if it can never start. */
final class ArrayWatch {
  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final long LONGEST_PAUSE_MILLIS = 30_000;

  /** At the longest pause, this is an hour. */
  private static final int MOST_FAILURES_IN_A_ROW = 120;

  /** A reason can show for one pass of the scheduler, as when it tries several partitions. */
  private static final long MILLIS_TO_CONFIRM = 5000;

  private final Slurm slurm;
  private final boolean patient;
  private final Consumer<String> notes;
  private final Set<String> reported = new HashSet<>();
  private Submission array;
  private long pause = FIRST_PAUSE_MILLIS;

  /** Takes whether to sit out a time in which {@code squeue} fails. */
  ArrayWatch(Slurm slurm, Submission array, boolean patient, Consumer<String> notes) {
    this.slurm = slurm;
    this.array = array;
    this.patient = patient;
    this.notes = notes;
  }

  /** Returns what is left of the array. */
  QueueState look() throws IOException, InterruptedException {
    QueueState state = ask();
    if (state.hopelessReason().isPresent()) {
      slurm.client().pause(MILLIS_TO_CONFIRM);
      state = ask();
    }
    Optional<String> hopeless = state.hopelessReason();
    if (hopeless.isPresent()) {
      slurm.cancel(array);
      throw new IOException(
          "array "
              + array.id()
              + " can never start ("
              + hopeless.get()
              + "), so it is cancelled; "
              + remedy(hopeless.get()));
    }
    for (String reason : state.reasons()) {
      if (reported.add(reason)) {
        notes.accept("Tasks of array " + array.id() + " are pending: " + reason + ".");
      }
    }
    return state;
  }

  /** Waits, a little longer each time, to spare the cluster's controller. */
  void pause() throws InterruptedException {
    slurm.client().pause(pause);
    pause = Math.min(pause + pause / 8, LONGEST_PAUSE_MILLIS);
  }

  private QueueState ask() throws IOException, InterruptedException {
    for (int failures = 1; ; failures++) {
      try {
        QueueState state = slurm.queue(array);
        array = state.array();
        return state;
      } catch (Slurm.Failure failure) {
        if (!patient || failures == MOST_FAILURES_IN_A_ROW) {
          throw new IOException(
              failure.getMessage() + "; the array is left as it is, and the same command goes on",
              failure);
        }
        if (failures == 1) {
          notes.accept(failure.getMessage() + "; trying again.");
        }
        pause();
      }
    }
  }

  private static String remedy(String reason) {
    return reason.matches(".*(TimeLimit|WallDuration|Minutes).*")
        ? "ask for less time, as in --sbatch=--time=60, or for another partition; a task that is cut off resumes"
        : "change the request with --sbatch or --memory-limit";
  }
}
