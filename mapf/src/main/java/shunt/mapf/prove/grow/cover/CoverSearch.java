package shunt.mapf.prove.grow.cover;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import shunt.mapf.prove.cores.Core;

/**
 * The least total of delays that meet some cores. The same cores in the same order always give the
 * same search, which reports its work in ticks as it goes.
 */
public final class CoverSearch {
  /** The bound when a core is empty, so that no delays meet it. */
  public static final long NO_COVER = Climb.UNLIMITED;

  private CoverSearch() {}

  /** Returns the delays, by agent, of least total; null if none below the upper bound will do. */
  public static int @Nullable [] leastTotal(
      int agentCount, List<Core> cores, long upperBound, LongConsumer work) {
    Climb climb = new Climb(Region.of(agentCount, cores), false, Climb.UNLIMITED, work);
    long target = Math.min(upperBound, Climb.UNLIMITED);
    return climb.towards(target) < target ? climb.answer().byAgent(agentCount) : null;
  }

  /**
   * Returns the best lower bound on the total that about {@code effort} ticks prove.
   *
   * @param known a bound that the caller has; it steers the effort, and is not taken on trust
   */
  public static long bound(
      int agentCount, List<Core> cores, long known, long effort, LongConsumer work) {
    return new Climb(Region.of(agentCount, cores), false, effort, work).beyond(known);
  }

  /**
   * Returns the argument for a total that one of the other methods has shown for these cores, in
   * about the time that took.
   *
   * @throws IllegalArgumentException if smaller delays meet the cores
   */
  public static CoverProof proof(int agentCount, List<Core> cores, long total, LongConsumer work) {
    Climb climb = new Climb(Region.of(agentCount, cores), true, Climb.UNLIMITED, work);
    long shown = climb.towards(total);
    if (shown < total) {
      throw new IllegalArgumentException("the cores ask for " + shown + ", not " + total);
    }
    return climb.proof();
  }
}
