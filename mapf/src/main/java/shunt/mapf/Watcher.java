package shunt.mapf;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/**
 * The caller's side of a run. It only watches the pipeline, so it can answer on time whatever the
 * workers are in the middle of.
 */
final class Watcher {
  private static final long POLL_MILLIS = 10;

  /** How long stopped workers may take to unwind, and so to free their memory and processes. */
  private static final long GRACE_MILLIS = 100;

  private final long startNanos = System.nanoTime();
  private final Instance instance;
  private final SolveOptions options;
  private final Consumer<Progress> listener;
  private final Cancellation cancellation;
  private final Pipeline pipeline;
  private @Nullable Progress reported;

  Watcher(
      Instance instance,
      SolveOptions options,
      Consumer<Progress> listener,
      Cancellation cancellation) {
    this.instance = instance;
    this.options = options;
    this.listener = listener;
    this.cancellation = cancellation;
    pipeline = new Pipeline(instance, options);
  }

  Result result() {
    String stopReason = watch();
    Throwable failure = pipeline.scheduler.failure();
    if (failure instanceof OutOfMemoryError) {
      stopReason = HeapReserve.advice();
    } else if (failure instanceof UncheckedIOException external) {
      throw external;
    } else if (failure != null) {
      throw new IllegalStateException("the solver failed: " + failure, failure);
    }
    Tally statistics = pipeline.tally;
    Optional<String> refutation = pipeline.refutation();
    if (refutation.isPresent()) {
      return new Result(Status.UNSOLVABLE, null, 0, false, refutation.get(), statistics);
    }
    return conclude(stopReason, statistics);
  }

  /** Waits for the pipeline or a reason to stop it, and returns that reason. */
  private @Nullable String watch() {
    Thread worker = new Thread(pipeline, "shunt-run");
    worker.setDaemon(true);
    try {
      HeapReserve reserve = new HeapReserve();
      String reason = reasonToStop(reserve);
      if (reason == null) {
        worker.start();
      }
      while (reason == null && worker.isAlive()) {
        join(worker, POLL_MILLIS);
        report();
        reason = reasonToStop(reserve);
      }
      return reason;
    } catch (OutOfMemoryError e) {
      pipeline.scheduler.fail(e);
      return null;
    } finally {
      pipeline.scheduler.stop();
      boolean interrupted = Thread.interrupted();
      join(worker, GRACE_MILLIS);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void join(Thread worker, long millis) {
    try {
      worker.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable String reasonToStop(HeapReserve reserve) {
    if (cancellation.isCancelled() || Thread.currentThread().isInterrupted()) {
      return "interrupted";
    }
    Optional<Duration> limit = options.timeLimit();
    if (limit.isPresent()
        && Duration.ofNanos(System.nanoTime() - startNanos).compareTo(limit.get()) >= 0) {
      return "the time limit was reached";
    }
    return reserve.isGone() ? HeapReserve.advice() : null;
  }

  private void report() {
    Progress now = pipeline.progress().orElse(null);
    if (now != null
        && (reported == null
            || now.lowerBound() != reported.lowerBound()
            || !now.cost().equals(reported.cost()))) {
      reported = now;
      listener.accept(now);
    }
  }

  private Result conclude(@Nullable String stopReason, Tally statistics) {
    Scoreboard board = pipeline.latest().orElse(null);
    // Read before the plan, which a worker that is slow to stop could still improve.
    boolean finished = board != null && pipeline.isFinal(board);
    Plan plan = board == null ? null : board.wholePlan(instance.agents().size()).orElse(null);
    report();
    long bound = reported == null ? 0 : reported.lowerBound();
    if (board == null || plan == null) {
      return new Result(Status.UNKNOWN, null, bound, false, stopReason, statistics);
    }
    List<Violation> violations =
        PlanValidator.check(instance, plan, options.conflicts(), options.atGoal());
    if (!violations.isEmpty()) {
      throw new IllegalStateException("the solver made an invalid plan: " + violations.get(0));
    }
    if (!finished) {
      return new Result(Status.FEASIBLE, plan, bound, false, stopReason, statistics);
    }
    if (!board.goal().isMakespan() && plan.sumOfCosts() == board.progress().lowerBound()) {
      return new Result(Status.OPTIMAL, plan, bound, true, null, statistics);
    }
    String reason = "the cost is within " + options.suboptimality() + " times the lower bound";
    return new Result(Status.FEASIBLE, plan, bound, true, reason, statistics);
  }
}
