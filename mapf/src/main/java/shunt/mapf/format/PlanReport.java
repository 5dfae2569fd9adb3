package shunt.mapf.format;

import java.time.Duration;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shunt.mapf.Objective;
import shunt.mapf.Status;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;

/**
 * All that a plan file may tell.
 *
 * @param run what the solver established, if the plan came from it
 * @param name what the instance is called
 */
public record PlanReport(
    Instance instance, Plan plan, AtGoal atGoal, @Nullable Run run, String name, Duration runtime) {
  /** What a solve established, and for which problem. */
  public record Run(
      Status status, Objective objective, ConflictRule conflicts, OptionalLong lowerBound) {}
}
