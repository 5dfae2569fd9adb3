package shunt.bench.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs every setting on every instance; those of one instance follow each other in time. */
record Experiment(Set<Setting> settings, Duration limit, PrintWriter progress) {
  /** The seed of the unmeasured runs that let the JIT compile each setting's code. */
  private static final long WARM_UP = 0;

  /** Hears of all runs so far each time that a subject is complete. */
  @FunctionalInterface
  interface Recorder {
    void record(Measurements soFar) throws IOException;
  }

  void run(List<Subject> subjects, List<Long> seeds, int jobs, Recorder recorder)
      throws IOException, InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      progress.println("warming up");
      await(submit(pool, subjects.get(0), List.of(WARM_UP)));
      List<Measurement> all = new ArrayList<>();
      for (Subject subject : subjects) {
        progress.println("measuring " + subject.name());
        all.addAll(await(submit(pool, subject, seeds)));
        recorder.record(new Measurements(List.copyOf(all)));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Future<Measurement>> submit(
      ExecutorService pool, Subject subject, List<Long> seeds) {
    List<Future<Measurement>> pending = new ArrayList<>();
    for (long seed : seeds) {
      // A place in the order has its own warmth of caches and heap, so no setting keeps one.
      List<Setting> order = new ArrayList<>(settings);
      Collections.shuffle(order, new Random(seed));
      for (Setting setting : order) {
        pending.add(pool.submit(() -> Measurement.take(subject, seed, setting, limit)));
      }
    }
    return pending;
  }

  private static List<Measurement> await(List<Future<Measurement>> pending)
      throws InterruptedException {
    List<Measurement> done = new ArrayList<>();
    for (Future<Measurement> next : pending) {
      try {
        done.add(next.get());
      } catch (ExecutionException failure) {
        throw failure.getCause() instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(failure);
      }
    }
    return done;
  }
}
