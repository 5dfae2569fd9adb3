package shunt.bench.study;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.bench.study.Measurement.Effort;
import shunt.bench.study.Measurement.RunKey;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Instruments;
import shunt.mapf.jobs.Scheduler;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.InstrumentedProver;
import shunt.mapf.prove.Prover;
import shunt.mapf.prove.grow.GrowingProver;
import shunt.mapf.prove.paper.asp.Clingo;
import shunt.mapf.prove.paper.asp.ClingoSolver;
import shunt.mapf.prove.paper.horizon.EngineSolver;
import shunt.mapf.prove.paper.horizon.HorizonSolver;
import shunt.mapf.prove.paper.horizon.StepwiseProver;
import shunt.mapf.prove.paper.horizon.TwoPhaseProver;
import shunt.mapf.validator.PlanValidator;
import shunt.mapf.validator.Violation;

/**
 * A prover alone on a whole instance, until it finishes or has spent its budget. A second job takes
 * turns with it and reads its meter. Turns go by counted work, so the cut always falls in one
 * place.
 */
final class MeteredRun {
  /** The work for which the scheduler lets a job run, and so about the most that one overshoots. */
  static final long TURN = 1_000_000;

  private final RunKey key;
  private final Limit limit;
  private final SolveOptions options;
  private final Tally tally = new Tally();
  private final Scheduler scheduler = new Scheduler(1, tally);
  private final long startNanos = System.nanoTime();
  private @Nullable Task proving;
  private OptionalLong firstPhase = OptionalLong.empty();
  private double processorSeconds;

  private MeteredRun(RunKey key, Limit limit) {
    this.key = key;
    this.limit = limit;
    options = key.setting().options();
  }

  static Measurement take(RunKey key, Limit limit) throws InterruptedException {
    return new MeteredRun(key, limit).measure();
  }

  private Measurement measure() throws InterruptedException {
    Instance instance = key.subject().instance(key.seed());
    Problem problem = Problem.whole(instance, key.subject().rule());
    Scoreboard board = new Scoreboard(List.of(problem), Goal.SUM_OF_COSTS, 1);
    board.raiseLowerBound(0, problem.shortestSum());
    scheduler.add(this::prove, board, 0, 0);
    scheduler.add(this::watch, board, 0, 0);
    try {
      scheduler.runAll();
    } finally {
      scheduler.stop();
    }
    if (scheduler.failure() != null) {
      throw new IllegalStateException(key + " failed: " + scheduler.failure(), scheduler.failure());
    }
    OptionalLong cost =
        board.plan(0).map(plan -> checkedCost(instance, plan)).orElse(OptionalLong.empty());
    return new Measurement(
        key, limit, board.lowerBound(0), cost, effort(board), tally.attribution());
  }

  private OptionalLong checkedCost(Instance instance, Plan plan) {
    List<Violation> violations = PlanValidator.check(instance, plan, key.subject().rule());
    if (!violations.isEmpty()) {
      throw new IllegalStateException(key + " made an invalid plan: " + violations.get(0));
    }
    return OptionalLong.of(plan.sumOfCosts());
  }

  private Effort effort(Scoreboard board) {
    Map<String, Long> counts = tally.snapshot();
    boolean endedInFirstPhase = firstPhase.isEmpty() && board.isDecided();
    return new Effort(
        spent(),
        endedInFirstPhase ? OptionalLong.of(spent()) : firstPhase,
        counts.getOrDefault("clauses", 0L),
        counts.getOrDefault("propagations", 0L),
        counts.getOrDefault("conflicts", 0L),
        options.strategy() == Strategy.ASP ? elapsed() : processorSeconds);
  }

  private void prove(Task task) {
    proving = task;
    try {
      Instruments instruments = new Instruments(options.attribution(), options.watchBinaries());
      new InstrumentedProver(prover(), instruments).run(task);
    } finally {
      // Each job has a new thread.
      processorSeconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
  }

  private Prover prover() {
    return switch (options.strategy()) {
      case GROW -> GrowingProver.standard(options.seed());
      case TWO_PHASE -> new TwoPhaseProver(new PhaseMarker(new EngineSolver(options)));
      case STEPWISE -> new StepwiseProver(new EngineSolver(options));
      case ASP ->
          new TwoPhaseProver(
              new ClingoSolver(Clingo.find(options.clingo()), options.conflictEncoding()));
    };
  }

  /** Ends by unwinding if the prover finishes first. */
  private void watch(Task task) {
    while (!limit.isReached(spent(), elapsed())) {
      task.spend(TURN);
    }
    scheduler.stop();
  }

  private long spent() {
    return proving == null ? 0 : proving.spent();
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Notes the work at which the second phase begins. */
  private final class PhaseMarker implements HorizonSolver {
    private final HorizonSolver solver;

    PhaseMarker(HorizonSolver solver) {
      this.solver = solver;
    }

    @Override
    public boolean findPlan(Task task, int horizon) {
      return solver.findPlan(task, horizon);
    }

    @Override
    public Optional<Plan> minimize(Task task, int horizon, LongConsumer delayBounds) {
      return solver.minimize(task, horizon, delayBounds);
    }

    @Override
    public Plan improve(Task task, int horizon, Plan known, LongConsumer delayBounds) {
      firstPhase = OptionalLong.of(task.spent());
      return solver.improve(task, horizon, known, delayBounds);
    }
  }
}
