package shunt.mapf.prove.grow.cover.judged;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.prove.cores.CorePool;

/**
 * Branch and bound over the agents' delays. Delays that meet every known core go to a judge, and
 * the cores with which it rejects them join the search where it stands, so nothing is refuted
 * twice.
 */
public final class JudgedSearch {
  /** Knows what the cores do not say yet. */
  public interface Judge {
    /**
     * Returns true to end the search. Otherwise it must have added a core to the pool that these
     * delays, by agent, do not meet.
     */
    boolean accepts(int[] delays);
  }

  private enum Result {
    ACCEPTED,
    REFUTED,
    /** A new core bears on a part that was solved alone, further up. */
    UNSETTLED
  }

  private final int[] longestDelays;
  private final CorePool pool;
  private final Judge judge;
  private final Relaxation relaxation;

  /** Orders the branches, so that searches that share a pool work in different places. */
  private final SplittableRandom random;

  /** Searches delays up to {@code longestDelays}, by agent, and reports its work as it goes. */
  public JudgedSearch(
      int[] longestDelays, CorePool pool, Judge judge, long seed, LongConsumer work) {
    this.longestDelays = longestDelays;
    this.pool = pool;
    this.judge = judge;
    random = new SplittableRandom(seed);
    relaxation = new Relaxation(longestDelays.length, work);
  }

  /** Returns true once the judge accepts, and false if the cores need a total above this one. */
  public boolean finds(long total) {
    Region all = new Region(new int[longestDelays.length], longestDelays.clone());
    return explore(all, total) == Result.ACCEPTED;
  }

  private Result explore(Region region, long most) {
    while (region.catchUp(pool)) {
      if (!relaxation.narrow(region, most)) {
        return Result.REFUTED;
      }
      if (region.size == 0) {
        if (judge.accepts(region.low)) {
          return Result.ACCEPTED;
        }
        continue;
      }
      List<Part> parts = Part.of(region, relaxation);
      if (parts.isEmpty()) {
        Branch branch = Branch.choose(region, relaxation);
        Result result = explore(region.splitOff(branch, random.nextBoolean()), most);
        if (result != Result.REFUTED) {
          return result;
        }
      } else {
        Region largest = settleAllButLargest(parts, most);
        Result result = largest == null ? Result.REFUTED : explore(largest, most);
        if (result != Result.UNSETTLED) {
          return result;
        }
      }
    }
    return Result.UNSETTLED;
  }

  /**
   * Returns the last part with the others at their optima, or null if these leave it too little.
   */
  private @Nullable Region settleAllButLargest(List<Part> parts, long most) {
    long reserved = 0;
    for (Part part : parts) {
      reserved += part.leastDelay();
    }
    for (int i = 1; i < parts.size(); i++) {
      Part part = parts.get(i - 1);
      reserved -= part.leastDelay();
      int[] delays = cheapest(part.region, most - reserved);
      if (delays == null) {
        return null;
      }
      parts.get(i).region.settle(delays, part.agents, part.region);
    }
    return parts.get(parts.size() - 1).region;
  }

  /** Returns the delays of least total that meet a region's cores; null if it exceeds the limit. */
  private int @Nullable [] cheapest(Region start, long limit) {
    int[] best = null;
    long most = limit;
    Region region = start;
    while (region != null && relaxation.narrow(region, most)) {
      if (region.size == 0) {
        return region.low;
      }
      List<Part> parts = Part.of(region, relaxation);
      if (parts.isEmpty()) {
        Branch branch = Branch.choose(region, relaxation);
        int[] delays = cheapest(region.splitOff(branch, true), most);
        if (delays != null) {
          best = delays;
          most = Region.total(best) - 1;
        }
      } else {
        region = settleAllButLargest(parts, most);
      }
    }
    return best;
  }
}
