package shunt.mapf.prove.paper.horizon;

import java.util.Optional;
import java.util.function.LongConsumer;
import shunt.mapf.SolveOptions;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.paper.encoding.Variant;

/** Answers on our own engine, with a new formula and solver for each question. */
public final class EngineSolver implements HorizonSolver {
  private final SolveOptions options;

  public EngineSolver(SolveOptions options) {
    this.options = options;
  }

  @Override
  public boolean findPlan(Task task, int horizon) {
    return open(task, horizon).findPlan().isPresent();
  }

  /** Returns whether a plan ends by the horizon with at most this total delay. */
  boolean findPlan(Task task, int horizon, int delay) {
    Attempt attempt = open(task, horizon);
    attempt.limitDelay(delay);
    return attempt.findPlan().isPresent();
  }

  @Override
  public Optional<Plan> minimize(Task task, int horizon, LongConsumer delayBounds) {
    Attempt attempt = open(task, horizon);
    return attempt.findPlan().map(any -> attempt.improve(any, options.phase1(), delayBounds));
  }

  @Override
  public Plan improve(Task task, int horizon, Plan known, LongConsumer delayBounds) {
    Attempt attempt = open(task, horizon);
    attempt.startFrom(known);
    return attempt.improve(known, options.phase2(), delayBounds);
  }

  private Attempt open(Task task, int horizon) {
    return new Attempt(task, horizon, Variant.of(options), options.boundEncoding());
  }
}
