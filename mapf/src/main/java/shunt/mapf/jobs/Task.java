package shunt.mapf.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.CorePool;
import shunt.sat.SatSolver;
import shunt.sat.Statistics;

/**
 * A job's view of the run: its component, the bounds that it shares with the other jobs there, and
 * its turn on a thread. A job never asks whether to stop: {@link #spend} unwinds it with an
 * unchecked exception when the bounds have met or the run is over.
 */
public final class Task {
  /** The work between two chances for another job to take over: about ten milliseconds. */
  private static final long QUANTUM = 1_000_000;

  private final Scheduler scheduler;
  private final Scheduler.Turn turn;
  private final Scoreboard board;
  private final int component;
  private final Tally tally;
  private final List<SatSolver> attributed = new ArrayList<>();
  private Instruments instruments = Instruments.NONE;
  private double share = 1;
  private long sinceYield;
  private long spent;

  Task(Scheduler scheduler, Scheduler.Turn turn, Scoreboard board, int component, Tally tally) {
    this.scheduler = scheduler;
    this.turn = turn;
    this.board = board;
    this.component = component;
    this.tally = tally;
  }

  public Problem problem() {
    return board.problems().get(component);
  }

  public Goal goal() {
    return board.goal();
  }

  /** Returns the cost at which this component needs no more work. It may rise at any time. */
  public long lowerBound() {
    return board.lowerBound(component);
  }

  /** Returns the best plan's cost, or {@link Scoreboard#NO_PLAN}. */
  public long bestCost() {
    return board.cost(component);
  }

  public Optional<Plan> bestPlan() {
    return board.plan(component);
  }

  /** Returns the cores that this component's jobs have found so far. */
  public CorePool cores() {
    return board.cores(component);
  }

  /** Hands in a valid plan, in the problem's numbers. One that is no improvement is ignored. */
  public void offer(Plan plan) {
    board.offer(component, plan);
  }

  /** Reports that no plan costs less than {@code bound}, the agents' distances included. */
  public void raiseLowerBound(long bound) {
    board.raiseLowerBound(component, bound);
  }

  /** As {@link #raiseLowerBound(long)}, with what the bound rests on. */
  public void raiseLowerBound(long bound, Evidence grounds) {
    board.raiseLowerBound(component, bound, grounds);
  }

  /** Reports that the component has no plan. */
  public void refute(String reason) {
    board.refute(reason);
  }

  /** Adds to one of the run's statistics. */
  public void count(String name, long amount) {
    tally.count(name, amount);
  }

  /** Sets how much work this job gets for each unit that a job of share 1 gets. */
  public void setShare(double share) {
    this.share = share;
  }

  /** Returns the work spent so far. */
  public long spent() {
    return spent;
  }

  /**
   * Accounts for work, in the engine's ticks of roughly ten nanoseconds. Call it at least every few
   * milliseconds: this is where the job pauses for others, and where it ends.
   */
  public void spend(long work) {
    spent += work;
    sinceYield += work;
    if (sinceYield >= QUANTUM) {
      publishAttribution();
      scheduler.pass(turn, sinceYield / share);
      sinceYield = 0;
    }
    if (scheduler.isStopping() || board.isSettled(component)) {
      throw new Stopped();
    }
  }

  /** Lets each job of share 1 do this much work before this one goes on. */
  public void pause(long work) {
    scheduler.pass(turn, (double) work);
    spend(0);
  }

  /** Returns how many jobs may run at once. */
  public int threads() {
    return scheduler.threads();
  }

  /** Starts another job on this component, with this one's instruments. */
  public void startBeside(Job job) {
    Instruments inherited = instruments;
    scheduler.addBeside(
        turn,
        task -> {
          task.setInstruments(inherited);
          job.run(task);
        });
  }

  /** Sets the instruments of the solvers that are supervised from now on. */
  public void setInstruments(Instruments instruments) {
    this.instruments = instruments;
  }

  /** Takes the last counts of the solvers supervised so far, and lets go of their memory. */
  public void retireSolvers() {
    publishAttribution();
    attributed.clear();
  }

  /** Only this job's thread may read its solvers, so it leaves copies for the run's result. */
  private void publishAttribution() {
    for (SatSolver solver : attributed) {
      tally.attribute(solver.statistics(), solver.attribution());
    }
  }

  /** Makes a new solver's work count as this job's, and adds its counters to the run's. */
  public void supervise(SatSolver solver) {
    instruments.fit(solver);
    if (instruments.attribution()) {
      attributed.add(solver);
    }
    Statistics statistics = solver.statistics();
    tally.include(statistics);
    solver.setTerminator(
        new BooleanSupplier() {
          private long accounted;

          @Override
          public boolean getAsBoolean() {
            long work = statistics.ticks() - accounted;
            accounted += work;
            spend(work);
            return false;
          }
        });
  }
}
