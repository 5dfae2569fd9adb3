package shunt.mapf.prove.prices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Task;
import shunt.mapf.problem.Crowding;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.prove.cores.Core;

/**
 * The job that bounds the sum of costs by prices. It runs two ascents in turn: a cheap one on the
 * prover's cores alone, and one on spots and cores together if the problem is not too large for it.
 */
public final class PriceJob implements Job {
  /** Work that is only counted, so that a quick proof ends before any round is paid for. */
  private static final long PAUSE = 1_000_000;

  private static final int CORE_ROUNDS = 20;

  /** Cores alone need little work to keep up with the prover. */
  private static final double MOST_CORE_SHARE = 0.1;

  /** Spots are priced only if the shortest paths have at most so many steps in all. */
  private static final long MOST_STEPS = 600_000;

  /** The heap that must be there for each of those steps; prices take about a third of it. */
  private static final long HEAP_PER_STEP = 2_000;

  /** So many edges take as much memory as one step of a path. */
  private static final int EDGES_PER_STEP = 20;

  private final long seed;

  public PriceJob(long seed) {
    this.seed = seed;
  }

  /** Returns the head start of the other jobs, beside which a first look at the crowd costs 3%. */
  public static long delay(Problem problem) {
    return 4_000_000 + 24 * Crowding.ticks(problem);
  }

  @Override
  public void run(Task task) {
    Problem problem = task.problem();
    LongConsumer spend = task::spend;
    task.setShare(PriceShare.LEAST);
    PriceShare share = new PriceShare(Crowding.isCrowded(problem, seed, spend), task.threads());
    if (!share.isHopeless(gap(task))) {
      task.spend(PAUSE);
    }
    task.setShare(share.at(gap(task)));
    Ascent onCores = Ascent.onCores(problem, spend);
    Ascent onBoth = fitsSpots(problem) ? Ascent.onSpotsAndCores(problem, seed, spend) : null;
    List<Core> news = new ArrayList<>();
    int coresSeen = 0;
    long counted = 0;
    while (true) {
      news.clear();
      coresSeen = task.cores().copyAfter(coresSeen, news);
      onCores.addAll(news);
      for (int i = 0; i < CORE_ROUNDS && coresSeen > 0; i++) {
        advance(task, onCores);
      }
      if (onBoth == null) {
        task.setShare(Math.min(MOST_CORE_SHARE, share.at(gap(task))));
        task.spend(PAUSE);
      } else {
        onBoth.addAll(news);
        onBoth.follow(onCores);
        long scaled = advance(task, onBoth);
        share.credit(scaled - Market.SCALE * problem.shortestSum(), task.spent());
        task.setShare(share.at(gap(task)));
      }
      task.count("priceWork", task.spent() - counted);
      counted = task.spent();
    }
  }

  /** Runs one round, hands in its bound if that is the best, and returns it in posted prices. */
  private static long advance(Task task, Ascent ascent) {
    long scaled = ascent.round();
    if (Market.inSteps(scaled) > task.lowerBound()) {
      task.raiseLowerBound(Market.inSteps(scaled), ascent.evidence());
    }
    return scaled;
  }

  private static long gap(Task task) {
    return task.bestCost() - task.lowerBound();
  }

  private static boolean fitsSpots(Problem problem) {
    Topology topology = problem.topology();
    long steps = problem.shortestSum() + topology.edgeCount() / EDGES_PER_STEP;
    return steps <= Math.min(MOST_STEPS, Runtime.getRuntime().maxMemory() / HEAP_PER_STEP)
        && topology.vertexCount() <= WalkSearch.MOST_VERTICES;
  }
}
