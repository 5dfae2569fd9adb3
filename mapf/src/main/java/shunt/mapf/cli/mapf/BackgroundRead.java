package shunt.mapf.cli.mapf;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shunt.mapf.cli.process.Invocation;
import shunt.mapf.file.InputException;
import shunt.mapf.model.Instance;

/** Reads an instance on a thread of its own, so that a stop need not wait for a file or a pipe. */
final class BackgroundRead implements Runnable {
  private static final long POLL_MILLIS = 50;

  private final InstanceOptions input;
  private final PrintWriter err;
  private volatile @Nullable Instance instance;
  private volatile @Nullable Throwable failure;

  private BackgroundRead(InstanceOptions input, PrintWriter err) {
    this.input = input;
    this.err = err;
  }

  /** Returns the instance, or nothing if the time limit or a signal came first. */
  static Optional<Instance> await(
      InstanceOptions input, Invocation invocation, Optional<Duration> timeLimit)
      throws InputException, InterruptedException {
    if (invocation.stop().isCancelled()) {
      return Optional.empty();
    }
    BackgroundRead read = new BackgroundRead(input, invocation.err());
    Thread thread = new Thread(read, "shunt-reader");
    thread.setDaemon(true);
    thread.start();
    thread.join(POLL_MILLIS);
    while (thread.isAlive()) {
      boolean late = timeLimit.isPresent() && invocation.elapsed().compareTo(timeLimit.get()) > 0;
      if (late || invocation.stop().isCancelled()) {
        return Optional.empty();
      }
      thread.join(POLL_MILLIS);
    }
    if (read.failure instanceof InputException bad) {
      throw bad;
    }
    if (read.failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (read.failure instanceof Error error) {
      throw error;
    }
    return Optional.ofNullable(read.instance);
  }

  @Override
  public void run() {
    try {
      instance = input.read(err);
    } catch (InputException | RuntimeException | Error thrown) {
      failure = thrown;
    }
  }
}
