package shunt.mapf.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shunt.mapf.MapfSolver;
import shunt.mapf.Objective;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.Status;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Scheduler;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.validator.PlanValidator;

/** Holds solvers to the answers of exhaustive search. */
public final class Oracle {
  private static final int MOST_DRAWS = 1000;

  private Oracle() {}

  /**
   * Checks the whole library's answer: status, cost, tie-break, bound and tidiness. Returns whether
   * there is a plan.
   */
  public static boolean checkSolver(Instance instance, SolveOptions options) {
    Exhaustive exhaustive = new Exhaustive(instance, options.conflicts(), options.atGoal());
    boolean makespan = options.objective() == Objective.MAKESPAN;
    OptionalLong optimum = makespan ? exhaustive.makespan() : exhaustive.sumOfCosts();
    Result result = new MapfSolver(options).solve(instance);
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.UNSOLVABLE, result.status());
    assertEquals(optimum, result.lowerBound());
    if (optimum.isPresent()) {
      Plan plan = result.plan().orElseThrow();
      assertEquals(optimum.getAsLong(), makespan ? plan.makespan() : plan.sumOfCosts());
      NeedlessMoves.assertNone(instance.graph(), plan, options.conflicts(), options.atGoal());
      if (makespan) {
        assertEquals(exhaustive.sumOfCostsBy(plan.makespan()), OptionalLong.of(plan.sumOfCosts()));
      }
    }
    return optimum.isPresent();
  }

  /** Returns the first of some draws that has a plan. */
  public static Instance solvable(ConflictRule rule, Supplier<Instance> draws) {
    return solvable(rule, AtGoal.STAY, draws);
  }

  public static Instance solvable(ConflictRule rule, AtGoal atGoal, Supplier<Instance> draws) {
    return Stream.generate(draws)
        .limit(MOST_DRAWS)
        .filter(instance -> new Exhaustive(instance, rule, atGoal).makespan().isPresent())
        .findFirst()
        .orElseThrow(() -> new AssertionError("no draw has a plan"));
  }

  /**
   * Checks a prover with no other job to cover for it, on each goal. A prover need not end on an
   * instance without a plan, so that is an error: draw with {@link #solvable}.
   *
   * @return whether agents were in each other's way, for {@link Draws#atLeast}
   */
  public static boolean checkProver(Instance instance, ConflictRule rule, Job prover) {
    return checkProver(instance, rule, prover, 1);
  }

  public static boolean checkProver(Instance instance, ConflictRule rule, Job prover, int threads) {
    return checkProver(instance, rule, AtGoal.STAY, prover, threads);
  }

  public static boolean checkProver(
      Instance instance, ConflictRule rule, AtGoal atGoal, Job prover, int threads) {
    Exhaustive exhaustive = new Exhaustive(instance, rule, atGoal);
    OptionalLong makespan = exhaustive.makespan();
    assertTrue(makespan.isPresent(), "nothing to compare: draw with Oracle.solvable");
    int deadline = (int) makespan.getAsLong();
    OptionalLong sum = exhaustive.sumOfCosts();
    check(instance, rule, atGoal, prover, threads, Goal.MAKESPAN, makespan);
    check(instance, rule, atGoal, prover, threads, Goal.SUM_OF_COSTS, sum);
    check(
        instance,
        rule,
        atGoal,
        prover,
        threads,
        Goal.sumOfCostsBy(deadline),
        exhaustive.sumOfCostsBy(deadline));
    return sum.getAsLong() > Problem.whole(instance, rule).shortestSum();
  }

  private static void check(
      Instance instance,
      ConflictRule rule,
      AtGoal atGoal,
      Job prover,
      int threads,
      Goal goal,
      OptionalLong optimum) {
    Scoreboard board =
        runAlone(Problem.whole(instance, rule, atGoal), prover, goal, new Tally(), threads);
    assertEquals(optimum, board.progress().cost(), goal::toString);
    assertEquals(optimum.getAsLong(), board.progress().lowerBound(), goal::toString);
    assertEquals(
        List.of(), PlanValidator.check(instance, board.plan(0).orElseThrow(), rule, atGoal));
  }

  /** Runs one job to its end, from the bound that the agents' distances give. */
  public static Scoreboard runAlone(Problem problem, Job job, Goal goal) {
    return runAlone(problem, job, goal, new Tally(), 1);
  }

  public static Scoreboard runAlone(Problem problem, Job job, Goal goal, Tally tally, int threads) {
    Scoreboard board = new Scoreboard(List.of(problem), goal, 1);
    board.raiseLowerBound(
        0, goal.isMakespan() ? problem.shortestMakespan() : problem.shortestSum());
    Scheduler scheduler = new Scheduler(threads, tally);
    scheduler.add(job, board, 0, 0);
    try {
      scheduler.runAll();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    if (scheduler.failure() != null) {
      throw new AssertionError(scheduler.failure());
    }
    return board;
  }
}
