package shunt.mapf;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shunt.mapf.improve.Improver;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Scheduler;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Components;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Obstructions;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.Prover;
import shunt.mapf.prove.joint.JointJob;
import shunt.mapf.prove.prices.PriceJob;

/**
 * The steps of one run: split into components, look for obstructions, then prove and improve side
 * by side. It runs off the caller's thread, which can take its standing at any moment.
 */
final class Pipeline implements Runnable {
  final Tally tally = new Tally();
  final Scheduler scheduler;

  private final Instance instance;
  private final SolveOptions options;
  private final Prover prover;
  private volatile @Nullable String obstruction;
  private volatile @Nullable Scoreboard objective;
  private volatile @Nullable Scoreboard tieBreak;

  Pipeline(Instance instance, SolveOptions options) {
    this.instance = instance;
    this.options = options;
    prover = Provers.of(options, instance);
    scheduler = new Scheduler(options.threads(), tally);
  }

  @Override
  public void run() {
    try {
      solve();
    } catch (InterruptedException | RuntimeException | Error e) {
      scheduler.fail(e);
    }
  }

  private void solve() throws InterruptedException {
    Components components = new Components(instance);
    obstruction = Obstructions.amongGoals(instance, components, options.atGoal()).orElse(null);
    if (obstruction != null) {
      return;
    }
    List<Problem> problems = components.problems(options.conflicts(), options.atGoal());
    tally.count("components", problems.size());
    Goal goal = options.objective() == Objective.MAKESPAN ? Goal.MAKESPAN : Goal.SUM_OF_COSTS;
    Scoreboard first = new Scoreboard(problems, goal, options.suboptimality());
    objective = first;
    runStage(first);
    if (needsTieBreak() && first.isDecided() && first.refutation().isEmpty()) {
      Goal cheapest = Goal.sumOfCostsBy((int) first.progress().lowerBound());
      Scoreboard second = new Scoreboard(problems, cheapest, 1);
      for (int c = 0; c < problems.size(); c++) {
        second.offer(c, first.plan(c).orElseThrow());
      }
      tieBreak = second;
      runStage(second);
    }
  }

  private void runStage(Scoreboard board) throws InterruptedException {
    for (int c = 0; c < board.problems().size() && !board.isDecided(); c++) {
      Obstructions.inOrder(board.problems().get(c)).ifPresent(board::refute);
      measureDistances(board, c);
      scheduler.add(prover, board, c, 0);
      if (options.improver()) {
        boolean awaitsProof =
            usesDefaultProver() && options.suboptimality() == 1 && !board.goal().isMakespan();
        scheduler.add(new Improver(options.seed(), awaitsProof), board, c, Improver.DELAY);
      }
      if (options.improver() && usesDefaultProver()) {
        addBoundingJobs(board, c);
      }
    }
    scheduler.runAll();
    if (!board.isDecided() && !scheduler.isStopping()) {
      throw new IllegalStateException("every job ended, but the bounds have not met");
    }
  }

  private boolean usesDefaultProver() {
    return options.strategy() == Strategy.GROW && !options.namesAlgorithm();
  }

  private void addBoundingJobs(Scoreboard board, int component) {
    if (board.isDecided() || scheduler.isStopping()) {
      return;
    }
    Problem problem = board.problems().get(component);
    scheduler.add(new JointJob(), board, component, JointJob.delay(problem));
    if (options.objective() != Objective.MAKESPAN) {
      scheduler.add(new PriceJob(options.seed()), board, component, PriceJob.delay(problem));
    }
  }

  private void measureDistances(Scoreboard board, int component) {
    Problem problem = board.problems().get(component);
    long bound = 0;
    for (int a = 0; a < problem.agentCount() && !scheduler.isStopping(); a++) {
      int distance = problem.shortest(a);
      if (distance == Distances.UNREACHABLE) {
        board.refute(
            Obstructions.unreachable(
                instance.agents().get(problem.originalAgent(a)), instance.graph()));
        return;
      }
      bound = board.goal().isMakespan() ? Math.max(bound, distance) : bound + distance;
      board.raiseLowerBound(component, bound);
    }
  }

  /** A least makespan is optimal only with the least sum of costs; a ratio asks for neither. */
  private boolean needsTieBreak() {
    return options.objective() == Objective.MAKESPAN && options.suboptimality() == 1;
  }

  /** Returns the bounds on the objective, once there are any. */
  Optional<Progress> progress() {
    Scoreboard board = objective;
    return board == null ? Optional.empty() : Optional.of(board.progress());
  }

  Optional<String> refutation() {
    Scoreboard board = objective;
    return board == null ? Optional.ofNullable(obstruction) : board.refutation();
  }

  /** Returns the scoreboard with the best plans, once there is one. */
  Optional<Scoreboard> latest() {
    Scoreboard board = tieBreak;
    return Optional.ofNullable(board != null ? board : objective);
  }

  /** Returns whether {@code board} is decided and no stage follows it. */
  boolean isFinal(Scoreboard board) {
    return board.isDecided() && !(board.goal().isMakespan() && needsTieBreak());
  }
}
