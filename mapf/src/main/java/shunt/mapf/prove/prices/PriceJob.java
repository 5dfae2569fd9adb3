package shunt.mapf.prove.prices;

import java.util.ArrayList;
import java.util.List;
import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Task;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.Core;

/**
 * The job that bounds the sum of costs by prices. Where a proof is within reach it stays out of the
 * prover's way. On a crowded problem it takes a share of the work for as long as its bound grows.
 */
public final class PriceJob implements Job {
  private static final double LEAST_SHARE = 0.02;
  private static final double MOST_SHARE = 3;

  /** Proofs end at about this many {@link Crowding#meetingsPerAgent}, on maps of every kind. */
  private static final double CROWDED = 1.9;

  /** A gap below this is left to the prover, however crowded the map. */
  private static final long WIDE_GAP = 300;

  /** This much work at the least share means that the prover has had its chance. */
  private static final long PATIENCE = 40_000_000;

  /** The share is greatest while 1% more work adds at least this many percent to the delay. */
  private static final double BRISK_GROWTH = 0.15;

  /** Work that is only counted, to let quick proofs end before the first round is paid for. */
  private static final long PAUSE = 2_000_000;

  /** Spots are priced only if the shortest paths have at most so many steps in all. */
  private static final long MOST_STEPS = 600_000;

  /** The heap that must be there for each of those steps; prices take about a third of it. */
  private static final long HEAP_PER_STEP = 2_000;

  private final long seed;

  public PriceJob(long seed) {
    this.seed = seed;
  }

  /** Returns the head start of the other jobs, beside which a first look costs 3%. */
  public static long delay(Problem problem) {
    return 4_000_000 + 20 * Crowding.ticks(problem);
  }

  @Override
  public void run(Task task) {
    Problem problem = task.problem();
    task.setShare(LEAST_SHARE);
    boolean crowded = Crowding.meetingsPerAgent(problem, seed, task::spend) >= CROWDED;
    if (isHopeless(task, crowded)) {
      task.setShare(MOST_SHARE);
    } else {
      task.spend(PAUSE);
    }
    ascend(task, crowded);
  }

  private void ascend(Task task, boolean crowded) {
    Problem problem = task.problem();
    Ascent ascent =
        canPriceSpots(problem)
            ? Ascent.onSpotsAndCores(problem, seed, task::spend)
            : Ascent.onCores(problem, task::spend);
    long shortest = Market.SCALE * problem.shortestSum();
    long best = shortest;
    double growth = 2 * BRISK_GROWTH;
    int coresSeen = 0;
    while (true) {
      long begun = task.spent();
      List<Core> cores = new ArrayList<>();
      coresSeen = task.cores().copyAfter(coresSeen, cores);
      for (Core core : cores) {
        ascent.add(core);
      }
      long scaled = ascent.round();
      long bound = Market.inSteps(scaled);

      if (bound > task.lowerBound()) {
        task.raiseLowerBound(bound, ascent.evidence());
      }
      task.count("priceRounds", 1);
      task.count("priceWork", task.spent() - begun);
      double gain = (double) Math.max(0, scaled - best);
      best = Math.max(best, scaled);
      double effort = (double) (task.spent() - begun) / (double) task.spent();
      growth = (growth + gain / (double) (best - shortest + 1) / effort) / 2;
      double earned = MOST_SHARE * Math.min(1, growth / BRISK_GROWTH);
      task.setShare(isHopeless(task, crowded) ? Math.max(LEAST_SHARE, earned) : LEAST_SHARE);
    }
  }

  /** Returns whether the gap is too wide for the prover to close. */
  private static boolean isHopeless(Task task, boolean crowded) {
    return (crowded || task.spent() > PATIENCE) && task.bestCost() - task.lowerBound() >= WIDE_GAP;
  }

  private static boolean canPriceSpots(Problem problem) {
    long steps = problem.shortestSum() + problem.topology().edgeCount() / 20;
    return steps <= Math.min(MOST_STEPS, Runtime.getRuntime().maxMemory() / HEAP_PER_STEP)
        && problem.topology().vertexCount() <= WalkSearch.MOST_VERTICES;
  }
}
