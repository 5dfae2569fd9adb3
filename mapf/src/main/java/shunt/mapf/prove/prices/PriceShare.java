package shunt.mapf.prove.prices;

/**
 * How much work the prices ask for, beside the prover's share of 1: next to none while a proof is
 * within reach, and otherwise more than the prover for as long as their bound grows.
 */
final class PriceShare {
  static final double LEAST = 0.02;

  private static final double MOST = 2;

  /** A gap below this is left to the prover, however crowded the map. */
  private static final long WIDE_GAP = 300;

  /** This much work at the least share means that the prover has had its chance. */
  private static final long PATIENCE = 20_000_000;

  /** The share is greatest while 1% more work adds at least this many percent to the delay. */
  private static final double BRISK = 0.15;

  private final boolean crowded;
  private final double most;
  private double growth = 2 * BRISK;
  private long bestDelay;
  private long spent;

  /** The other jobs multiply with the threads, so this one asks for more. */
  PriceShare(boolean crowded, int threads) {
    most = MOST * threads;
    this.crowded = crowded;
  }

  /** Takes the delay that a round proved, in any one unit, and all the work so far. */
  void credit(long delay, long work) {
    double gain = (double) Math.max(0, delay - bestDelay) / (double) Math.max(1, delay);
    double effort = (double) (work - spent) / (double) work;
    growth = (growth + gain / effort) / 2;
    bestDelay = Math.max(bestDelay, delay);
    spent = work;
  }

  /** Returns whether no proof is in sight, given the best cost minus the bound. */
  boolean isHopeless(long gap) {
    return (crowded || spent > PATIENCE) && gap >= WIDE_GAP;
  }

  double at(long gap) {
    return isHopeless(gap) ? Math.max(LEAST, most * Math.min(1, growth / BRISK)) : LEAST;
  }
}
