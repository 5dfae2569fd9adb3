package shunt.mapf.jobs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import shunt.mapf.Progress;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.CorePool;

/**
 * The best plan and lower bound of each component in one stage. Once the stage is decided it takes
 * no more news, so that its result does not depend on how fast the other jobs notice.
 */
public final class Scoreboard {
  /** The cost of a component that has no plan yet. */
  public static final long NO_PLAN = Long.MAX_VALUE;

  private final List<Problem> problems;
  private final Goal goal;
  private final double suboptimality;
  private final @Nullable Plan[] plans;
  private final long[] costs;
  private final long[] bounds;
  private final @Nullable Evidence[] evidence;
  private final CorePool[] cores;
  private int unplanned;
  private long totalBound;
  private long totalCost;
  private @Nullable String refutation;
  private volatile boolean decided;

  /** Starts with no plan and bounds of 0; the stage is decided when cost meets ratio x bound. */
  public Scoreboard(List<Problem> problems, Goal goal, double suboptimality) {
    this.problems = problems;
    this.goal = goal;
    this.suboptimality = suboptimality;
    plans = new Plan[problems.size()];
    bounds = new long[plans.length];
    costs = new long[plans.length];
    evidence = new Evidence[plans.length];
    cores = new CorePool[plans.length];
    for (int c = 0; c < cores.length; c++) {
      cores[c] = new CorePool();
    }
    unplanned = plans.length;
    decided = unplanned == 0;
  }

  public List<Problem> problems() {
    return problems;
  }

  public Goal goal() {
    return goal;
  }

  /** Takes a valid plan of a component if it is the best so far. */
  public synchronized void offer(int component, Plan plan) {
    Plan old = plans[component];
    long cost = goal.costOf(plan);
    boolean better =
        old == null
            || cost < costs[component]
            || (cost == costs[component] && plan.sumOfCosts() < old.sumOfCosts());
    if (decided || !better || plan.makespan() > goal.deadline()) {
      return;
    }
    plans[component] = plan;
    costs[component] = cost;
    unplanned -= old == null ? 1 : 0;
    totalCost = 0;
    for (int c = 0; unplanned == 0 && c < costs.length; c++) {
      totalCost = goal.isMakespan() ? Math.max(totalCost, costs[c]) : totalCost + costs[c];
    }
    review(component);
  }

  /** Takes a proven lower bound of a component if it is the best so far. */
  public void raiseLowerBound(int component, long bound) {
    raiseLowerBound(component, bound, null);
  }

  synchronized void raiseLowerBound(int component, long bound, @Nullable Evidence grounds) {
    if (!decided && bound > bounds[component]) {
      totalBound =
          goal.isMakespan() ? Math.max(totalBound, bound) : totalBound + bound - bounds[component];
      bounds[component] = bound;
      evidence[component] = grounds;
      review(component);
    }
  }

  /** Records why a component, and with it the instance, has no plan. */
  public synchronized void refute(String reason) {
    if (!decided) {
      refutation = reason;
      decided = true;
    }
  }

  private void review(int component) {
    if (cost(component) < bounds[component]) {
      throw new IllegalStateException(
          "a plan of cost " + cost(component) + " contradicts the bound " + bounds[component]);
    }
    decided = unplanned == 0 && (totalCost <= totalBound || isWithinRatio());
  }

  /** In decimals, as users write the ratio: 1.15 x 100 in doubles falls short of 115. */
  private boolean isWithinRatio() {
    if (suboptimality == 1) {
      return false;
    }
    BigDecimal allowed = BigDecimal.valueOf(suboptimality).multiply(BigDecimal.valueOf(totalBound));
    return BigDecimal.valueOf(totalCost).compareTo(allowed) <= 0;
  }

  /** Returns whether the stage has its answer: a good enough plan, or a refutation. */
  public boolean isDecided() {
    return decided;
  }

  /** Returns the cost at which a component needs no more work; for makespan, any other's bound. */
  public synchronized long lowerBound(int component) {
    return goal.isMakespan() ? totalBound : bounds[component];
  }

  /** Returns what a component's bound rests on, if its job said. */
  public synchronized Optional<Evidence> evidence(int component) {
    return Optional.ofNullable(evidence[component]);
  }

  /** Returns a component's cores. They hold for this stage's plans, which may have a deadline. */
  public CorePool cores(int component) {
    return cores[component];
  }

  public synchronized long cost(int component) {
    return plans[component] == null ? NO_PLAN : costs[component];
  }

  public synchronized Optional<Plan> plan(int component) {
    return Optional.ofNullable(plans[component]);
  }

  synchronized boolean isSettled(int component) {
    return decided || cost(component) <= lowerBound(component);
  }

  public synchronized Optional<String> refutation() {
    return Optional.ofNullable(refutation);
  }

  public synchronized Progress progress() {
    return new Progress(
        totalBound, unplanned == 0 ? OptionalLong.of(totalCost) : OptionalLong.empty());
  }

  /** Joins the components' plans, in the instance's own numbers, if each has one. */
  public synchronized Optional<Plan> wholePlan(int agents) {
    int[][] paths = new int[agents][];
    for (int c = 0; c < plans.length; c++) {
      Plan plan = plans[c];
      if (plan == null) {
        return Optional.empty();
      }
      Problem problem = problems.get(c);
      for (int a = 0; a < problem.agentCount(); a++) {
        int[] path = plan.path(a);
        for (int t = 0; t < path.length; t++) {
          path[t] = problem.topology().original(path[t]);
        }
        paths[problem.originalAgent(a)] = path;
      }
    }
    return Optional.of(Plan.of(paths));
  }
}
