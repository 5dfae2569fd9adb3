package shunt.mapf;

/** What a plan should minimise. */
public enum Objective {
  /** The sum over all agents of the time of their last arrival. */
  SUM_OF_COSTS,
  /** The latest arrival, and then the sum of costs among plans of that makespan. */
  MAKESPAN
}
