package shunt.mapf.improve;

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

  /** A gap no wider than this, or than half a step for each agent, needs no guided run. */
  private static final long NARROW_GAP = 100;

  /** With a gap of this part of the cost, the first plan gets only a short trial. */
  private static final double WIDE_GAP = 0.06;

  private static final long SHORT_TRIAL_PARTS = 12;

  private final Task task;
  private final SplittableRandom random;
  private final Share shares = new Share();
  private final long slice;
  private NeighborhoodSearch search;
  private double share = Share.LEAST;
  private long nextReview;
  private @Nullable Crew crew;

  Refinement(Task task, SplittableRandom random) {
    this.task = task;
    this.random = random;
    slice = Math.max(SLICE, SLICE_PER_STEP * task.problem().shortestSum());
    search = searchFrom(task.bestPlan().orElseThrow());
  }

  void run() {
    long start = task.spent();
    do {
      improveTheBest();
    } while (!needsGuidance(task.spent() - start));
    long trial = task.spent() - start;
    GuidedRun.plan(task.problem(), random, this::spend)
        .filter(plan -> plan.makespan() <= task.goal().deadline())
        .ifPresent(this::restart);
    reviewShare();
    if (task.threads() > 1) {
      crew = new Crew(task, search.standing(), share, random);
    }
    // The guided plan may start out behind, so it gets more work than the first one has had.
    for (long end = task.spent() + 2 * trial + 2 * slice; task.spent() < end; ) {
      improve();
    }
    while (true) {
      improveTheBest();
    }
  }

  /** The first plan is given up when it has had its trial and is still far from the bound. */
  private boolean needsGuidance(long trial) {
    long sum = search.sumOfCosts();
    long gap = sum - (task.goal().isMakespan() ? task.problem().shortestSum() : task.lowerBound());
    long parts = (double) gap > WIDE_GAP * (double) sum ? SHORT_TRIAL_PARTS : 1;
    return gap > Math.max(NARROW_GAP, task.problem().agentCount() / 2)
        && trial >= GuidedRun.expectedWork(task.problem()) / parts;
  }

  /** Keeps to the best plan, whoever finds it. */
  private void improveTheBest() {
    if (task.bestCost() < search.cost()) {
      restart(task.bestPlan().orElseThrow());
    }
    improve();
  }

  private void improve() {
    long bound = task.lowerBound();
    long before = search.cost();
    search.run(slice);
    Plan plan = search.plan();
    task.offer(plan);
    shares.credit(before - search.cost(), task.lowerBound() - bound);
    reviewShare();
    if (search.hasOutgrown(plan)) {
      restart(plan);
    }
    if (crew != null) {
      crew.report(search.standing(), share);
    }
  }

  /** Accounts for the guided run, which has no slices. */
  private void spend(long work) {
    task.spend(work);
    if (task.spent() >= nextReview) {
      reviewShare();
      // The run is worth nothing until it ends, so it hurries the more, the less near a proof is.
      task.setShare(share * Math.max(1, share));
    }
  }

  private void reviewShare() {
    share = shares.next(task.bestCost(), task.lowerBound(), task.spent());
    task.setShare(share);
    nextReview = task.spent() + SLICE / 2;
  }

  private void restart(Plan plan) {
    search = searchFrom(plan);
  }

  private NeighborhoodSearch searchFrom(Plan plan) {
    return new NeighborhoodSearch(
        task.problem(), task.goal(), Standing.of(plan), random, task::spend);
  }
}
