package shunt.bench.sweep.jobs;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import shunt.bench.sweep.rows.ResultFile;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.solvers.Configuration;

/** Runs jobs on this machine, some at a time, and stores each row as soon as it is known. */
public record LocalSweep(Runner runner, ResultFile file, Results known, ProgressBar progress) {
  private static final int MILLIS_FOR_A_SIGNAL = 300;

  public void run(List<Job> jobs, int atOnce) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(atOnce);
    Thread onSignal = new Thread(() -> stop(threads, jobs));
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      CompletionService<Job> finished = new ExecutorCompletionService<>(threads);
      List<Future<Job>> all = jobs.stream().map(job -> finished.submit(() -> climb(job))).toList();
      int done = 0;
      while (done < all.size()) {
        progress.show(done);
        Future<Job> next = finished.poll(1, SECONDS);
        if (next != null) {
          next.get();
          done++;
        }
      }
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof IOException cause && !threads.isShutdown()) {
        throw cause;
      }
      if (!threads.isShutdown()) {
        throw new IllegalStateException(failed);
      }
      throw new IOException("interrupted; the same command resumes", failed);
    } finally {
      progress.clear();
      if (!threads.isShutdown()) {
        Runtime.getRuntime().removeShutdownHook(onSignal);
        stop(threads, jobs);
      }
    }
  }

  private Job climb(Job job) throws IOException, InterruptedException {
    while (!job.isDone(known)) {
      Row row = runner.run(job, job.rungsLeft(known).get(0));
      if (!row.proven() && row.usage().seconds() < job.terms().timeLimit()) {
        // Ctrl-C and schedulers signal the solver and us at once. If that is what cut the run
        // short, this sleep is interrupted, and the run is made again next time.
        Thread.sleep(MILLIS_FOR_A_SIGNAL);
      }
      file.append(List.of(row));
      known.addAll(List.of(row));
      progress.log(row);
    }
    return job;
  }

  private static void stop(ExecutorService threads, List<Job> jobs) {
    threads.shutdownNow();
    try {
      threads.awaitTermination(5, SECONDS);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
    jobs.stream().map(Job::configuration).distinct().forEach(Configuration::release);
  }
}
