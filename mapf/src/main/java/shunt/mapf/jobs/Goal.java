package shunt.mapf.jobs;

import shunt.mapf.model.Plan;

/**
 * What one stage of a run minimises. The makespan objective is two stages: the makespan, and then
 * the sum of costs with that makespan as the deadline.
 *
 * @param isMakespan whether the makespan is minimised, and not the sum of costs
 * @param deadline the time by which every agent must have arrived, or {@link #NO_DEADLINE}
 */
public record Goal(boolean isMakespan, int deadline) {
  /** Later than any plan ends, and safe to add a distance to. */
  public static final int NO_DEADLINE = 1 << 28;

  public static final Goal MAKESPAN = new Goal(true, NO_DEADLINE);
  public static final Goal SUM_OF_COSTS = new Goal(false, NO_DEADLINE);

  /**
   * Returns the goal of least sum of costs among plans that end by the deadline; one must exist.
   */
  public static Goal sumOfCostsBy(int deadline) {
    return new Goal(false, deadline);
  }

  public boolean hasDeadline() {
    return deadline != NO_DEADLINE;
  }

  public long costOf(Plan plan) {
    return isMakespan ? plan.makespan() : plan.sumOfCosts();
  }
}
