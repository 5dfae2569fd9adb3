package shunt.mapf.prove.paper.horizon;

import java.util.Optional;
import java.util.function.LongConsumer;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;

/**
 * Answers questions about the plans that end by a horizon, which is no less than any agent's
 * distance. It offers every plan that it finds to the task.
 */
public interface HorizonSolver {
  /** Returns whether a plan ends by the horizon. */
  boolean findPlan(Task task, int horizon);

  /**
   * Returns the cheapest plan that ends by the horizon, if any does.
   *
   * @param delayBounds hears of lower bounds on the delay of the plans that end by the horizon
   */
  Optional<Plan> minimize(Task task, int horizon, LongConsumer delayBounds);

  /** As {@link #minimize}, when a plan that ends by the horizon is known. */
  Plan improve(Task task, int horizon, Plan known, LongConsumer delayBounds);

  /** Raises the horizon by one, from the task's lower bound, until a plan ends by it. */
  default void minimizeMakespan(Task task) {
    int horizon = Math.max(task.problem().shortestMakespan(), (int) task.lowerBound());
    while (!findPlan(task, horizon)) {
      task.raiseLowerBound(++horizon);
    }
  }
}
