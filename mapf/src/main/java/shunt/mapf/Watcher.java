package shunt.mapf;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.io.HeapAdvice;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.certify.Grounds;
import shunt.mapf.tidy.Tidier;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/**
 * The caller's side of a run. It only watches the pipeline, so it can answer on time whatever the
 * workers are in the middle of.
 */
final class Watcher {
  /** How long stopped workers may take to unwind, and so to free their memory and processes. */
  private static final long GRACE_MILLIS = 100;

  private final Instance instance;
  private final SolveOptions options;
  private final Consumer<Progress> listener;
  private final Pipeline pipeline;
  private final Timekeeper timekeeper;
  private @Nullable Progress reported;

  Watcher(
      Instance instance,
      SolveOptions options,
      Consumer<Progress> listener,
      Cancellation cancellation) {
    this.instance = instance;
    this.options = options;
    this.listener = listener;
    pipeline = new Pipeline(instance, options);
    timekeeper = new Timekeeper(pipeline, options, cancellation);
  }

  Result result() {
    String stopReason = watch();
    Throwable failure = pipeline.scheduler.failure();
    if (failure instanceof OutOfMemoryError) {
      stopReason = HeapAdvice.text();
    } else if (failure instanceof UncheckedIOException external) {
      throw external;
    } else if (failure != null) {
      throw new IllegalStateException("the solver failed: " + failure, failure);
    }
    Tally statistics = pipeline.tally;
    Optional<String> refutation = pipeline.refutation();
    if (refutation.isPresent()) {
      return new Result(Status.UNSOLVABLE, null, 0, false, refutation.get(), statistics, null);
    }
    return conclude(stopReason, statistics);
  }

  /** Waits for the pipeline or a reason to stop it, and returns that reason. */
  private @Nullable String watch() {
    Thread worker = new Thread(pipeline, "shunt-run");
    worker.setDaemon(true);
    Thread clock = new Thread(timekeeper, "shunt-clock");
    clock.setDaemon(true);
    try {
      String reason = timekeeper.check();
      if (reason == null) {
        worker.start();
        clock.start();
      }
      while (reason == null && worker.isAlive()) {
        join(worker, Timekeeper.POLL_MILLIS);
        report();
        reason = timekeeper.check();
      }
      return reason;
    } catch (OutOfMemoryError e) {
      pipeline.scheduler.fail(e);
      return null;
    } finally {
      pipeline.scheduler.stop();
      LockSupport.unpark(clock);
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

  private void report() {
    report(pipeline.progress().orElse(null));
  }

  private void report(@Nullable Progress now) {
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
    Plan plan = board == null ? null : tidyPlan(board, statistics);
    Progress last = pipeline.progress().orElse(null);
    long bound = last == null ? 0 : last.lowerBound();
    if (board == null || plan == null) {
      report(last);
      return new Result(Status.UNKNOWN, null, bound, false, stopReason, statistics, null);
    }
    List<Violation> violations =
        PlanValidator.check(instance, plan, options.conflicts(), options.atGoal());
    if (!violations.isEmpty()) {
      throw new IllegalStateException("the solver made an invalid plan: " + violations.get(0));
    }
    boolean makespan = options.objective() == Objective.MAKESPAN;
    report(new Progress(bound, OptionalLong.of(makespan ? plan.makespan() : plan.sumOfCosts())));
    Grounds grounds = new Grounds(instance, options, board);
    // Tidying may have closed the last gap.
    if (!board.goal().isMakespan() && plan.sumOfCosts() == board.progress().lowerBound()) {
      return new Result(Status.OPTIMAL, plan, bound, true, null, statistics, grounds);
    }
    if (!finished) {
      return new Result(Status.FEASIBLE, plan, bound, false, stopReason, statistics, grounds);
    }
    String reason = "the cost is within " + options.suboptimality() + " times the lower bound";
    return new Result(Status.FEASIBLE, plan, bound, true, reason, statistics, grounds);
  }

  /** Returns the whole plan without needless moves, if every component has a plan. */
  private @Nullable Plan tidyPlan(Scoreboard board, Tally statistics) {
    if (board.progress().cost().isEmpty()) {
      return null;
    }
    BooleanSupplier stop = timekeeper.endOfTidying();
    Scoreboard tidied = new Scoreboard(board.problems(), board.goal(), 1);
    for (int c = 0; c < board.problems().size(); c++) {
      Tidier.Tidied result =
          Tidier.tidy(board.problems().get(c), board.plan(c).orElseThrow(), stop);
      tidied.offer(c, result.plan());
      if (!result.isComplete()) {
        statistics.count("untidyComponents", 1);
      }
    }
    return tidied.wholePlan(instance.agents().size()).orElseThrow();
  }
}
