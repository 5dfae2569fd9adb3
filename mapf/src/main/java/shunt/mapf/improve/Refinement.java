package shunt.mapf.improve;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import shunt.mapf.improve.guide.GuidedRun;
import shunt.mapf.improve.local.NeighborhoodSearch;
import shunt.mapf.improve.local.NeighborhoodSearch.Standing;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.Plan;

/**
 * Improves a component's best plan until the run ends: by neighbourhood search, and in a crowd by
 * starting that again from a guided plan.
 */
final class Refinement {
  private static final long SLICE = 2_000_000;

  /** Handing in a plan copies it, so a slice is at least this much work for each of its steps. */
  private static final long SLICE_PER_STEP = 8;

  /** The first plan gets this part of a guided run's work, to show that it needs none. */
  private static final long TRIAL_PARTS = 12;

  /** A gap no wider than this is left to the neighbourhood search and the prover. */
  private static final long NARROW_GAP = 100;

  private final Task task;
  private final SplittableRandom random;
  private final Share shares = new Share();
  private final long slice;
  private NeighborhoodSearch search;
  private double share = Share.LEAST;
  private @Nullable Crew crew;

  Refinement(Task task, SplittableRandom random) {
    this.task = task;
    this.random = random;
    slice = Math.max(SLICE, SLICE_PER_STEP * task.problem().shortestSum());
    search = searchFrom(task.bestPlan().orElseThrow());
  }

  void run() {
    long trial = GuidedRun.expectedWork(task.problem()) / TRIAL_PARTS;
    improveFor(trial);
    if (isCrowded()) {
      Optional<Plan> guided = GuidedRun.plan(task.problem(), random, task::spend);
      // The guided plan may start out behind, so it gets more than the first one has had.
      guided.filter(plan -> plan.makespan() <= task.goal().deadline()).ifPresent(this::restart);
      if (task.threads() > 1) {
        crew = new Crew(task, search.standing(), share, random);
      }
      for (long end = task.spent() + 2 * trial + 2 * slice; task.spent() < end; ) {
        improveOneSlice();
      }
    }
    improveFor(Long.MAX_VALUE);
  }

  private boolean isCrowded() {
    long sum = search.sumOfCosts();
    long bound = task.goal().isMakespan() ? task.problem().shortestSum() : task.lowerBound();
    return sum - bound > Math.max(NARROW_GAP, task.problem().agentCount() / 2);
  }

  /** Keeps to the best plan, whoever finds it. */
  private void improveFor(long work) {
    long start = task.spent();
    do {
      if (task.bestCost() < search.cost()) {
        restart(task.bestPlan().orElseThrow());
      }
      improveOneSlice();
    } while (task.spent() - start < work);
  }

  private void improveOneSlice() {
    long bound = task.lowerBound();
    long before = search.cost();
    search.run(slice);
    Plan plan = search.plan();
    task.offer(plan);
    long proved = task.lowerBound() - bound;
    share =
        shares.next(before - search.cost(), proved, task.bestCost(), bound + proved, task.spent());
    task.setShare(share);
    if (search.hasOutgrown(plan)) {
      restart(plan);
    }
    if (crew != null) {
      crew.report(search.standing(), share);
    }
  }

  private void restart(Plan plan) {
    search = searchFrom(plan);
  }

  private NeighborhoodSearch searchFrom(Plan plan) {
    return new NeighborhoodSearch(
        task.problem(), task.goal(), Standing.of(plan), random, task::spend);
  }
}
