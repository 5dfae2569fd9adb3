package shunt.bench.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import shunt.bench.study.Measurement.RunKey;

/**
 * Runs every setting on every instance. It goes seed by seed, so a study that is stopped has as
 * many instances of one subject as of another.
 */
record Experiment(List<Subject> subjects, Set<Setting> settings, int instances, Limit limit) {
  /** The seed of the unmeasured runs that let the JIT compile each setting's code. */
  private static final long WARM_UP = 0;

  /** Makes the runs that {@code done} lacks, adds them to it, and saves after each instance. */
  void complete(Measurements done, RunFiles files, int jobs, PrintWriter progress)
      throws IOException, InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      boolean warm = false;
      for (long seed = 1; seed <= instances; seed++) {
        List<List<RunKey>> missing = missing(done, seed);
        if (missing.isEmpty()) {
          continue;
        }
        if (!warm) {
          progress.println("warming up");
          await(submit(pool, runsOn(subjects.get(0), WARM_UP)));
          warm = true;
        }
        progress.println("measuring seed " + seed + " of " + instances);
        for (List<Future<Measurement>> runs : missing.stream().map(m -> submit(pool, m)).toList()) {
          await(runs).forEach(done::add);
          files.write(done);
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Returns the runs still to make, for each instance that has any. */
  private List<List<RunKey>> missing(Measurements done, long seed) {
    return subjects.stream()
        .map(s -> runsOn(s, seed).stream().filter(key -> done.find(key).isEmpty()).toList())
        .filter(keys -> !keys.isEmpty())
        .toList();
  }

  /** A place in the order has its own warmth of caches and heap, so no setting keeps one. */
  private List<RunKey> runsOn(Subject subject, long seed) {
    List<Setting> order = new ArrayList<>(settings);
    Collections.shuffle(order, new Random(seed));
    return order.stream().map(setting -> new RunKey(subject, seed, setting)).toList();
  }

  private List<Future<Measurement>> submit(ExecutorService pool, List<RunKey> keys) {
    return keys.stream().map(key -> pool.submit(() -> MeteredRun.take(key, limit))).toList();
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
