package shunt.mapf;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shunt.mapf.jobs.Tally;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Plan;
import shunt.mapf.prove.certify.Grounds;
import shunt.sat.FamilyCounts;

/** The outcome of a run. Its plan, if any, has passed the validator. */
public final class Result {
  private final Status status;
  private final @Nullable Plan plan;
  private final long lowerBound;
  private final boolean meetsSuboptimality;
  private final @Nullable String reason;
  private final Map<String, Long> statistics;
  private final List<FamilyCounts> attribution;

  /** Present if there is a plan. */
  final @Nullable Grounds grounds;

  Result(
      Status status,
      @Nullable Plan plan,
      long lowerBound,
      boolean meetsSuboptimality,
      @Nullable String reason,
      Tally tally,
      @Nullable Grounds grounds) {
    this.grounds = grounds;
    this.status = status;
    this.plan = plan;
    this.lowerBound = lowerBound;
    this.meetsSuboptimality = meetsSuboptimality;
    this.reason = reason;
    statistics = Collections.unmodifiableMap(tally.snapshot());
    attribution = tally.attribution();
  }

  /** Returns what the run established. */
  public Status status() {
    return status;
  }

  /** Returns the best plan found; present when the status is optimal or feasible. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns a proven lower bound on the chosen objective; empty if no plan exists. */
  public OptionalLong lowerBound() {
    return status == Status.UNSOLVABLE ? OptionalLong.empty() : OptionalLong.of(lowerBound);
  }

  /** Returns whether the plan is proven as good as was asked: optimal, or within the ratio. */
  public boolean meetsSuboptimality() {
    return meetsSuboptimality;
  }

  /** Returns why the run stopped, or why no plan exists; empty when the status is optimal. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /**
   * Returns the cores that the lower bound rests on, which say why agents are late. There are none
   * without a plan, for the makespan, or if the bound was proven in another way.
   */
  public List<DelayCore> cores() {
    return grounds == null ? List.of() : grounds.cores();
  }

  /** Returns counts of the work done, by name. Which names occur depends on the strategy. */
  public Map<String, Long> statistics() {
    return statistics;
  }

  /**
   * Returns the engine's work for each family of constraints, summed over the run's formulas. It is
   * empty unless {@link SolveOptions#attribution} was set and a formula was built.
   */
  public List<FamilyCounts> attribution() {
    return attribution;
  }

  @Override
  public String toString() {
    return status
        + (plan == null ? "" : ", sum of costs " + plan.sumOfCosts())
        + (reason == null ? "" : ": " + reason);
  }
}
