package shunt.mapf.improve;

/**
 * How much of the thread the improver asks for: what it earns by closing the gap faster than the
 * bound does, and more while the gap is too wide for any proof.
 */
final class Share {
  static final double LEAST = 0.03;

  private static final double MOST = 6;
  private static final double MEMORY = 0.8;

  /** The bound is credited with at least this much for each slice of its own. */
  private static final double LEAST_BOUND_GAIN = 2;

  /** The improver's work at which its share may reach 1; quick proofs should not wait for it. */
  private static final double RAMP = 2e7;

  /** Within this ratio of the bound a better plan is worth less and less beside a proof. */
  private static final double SMALL_GAP = 0.02;

  /** A gap of so many steps is worth a share of 1, whatever is being gained. */
  private static final double WIDE_GAP = 300;

  private static final double MOST_FOR_GAP = 4;

  private double share = LEAST;
  private double ownGain;
  private double boundGain;

  /** Takes what one slice of work gained on each side, and returns the share for the next. */
  double next(long improved, long proved, long cost, long bound, long spent) {
    ownGain = MEMORY * ownGain + (1 - MEMORY) * (double) improved;
    boundGain = MEMORY * boundGain + (1 - MEMORY) * (double) proved * share;
    double gap = (double) (cost - bound);
    double earned = ownGain / Math.max(LEAST_BOUND_GAIN, boundGain);
    if (gap < SMALL_GAP * (double) cost) {
      earned = Math.min(earned, gap / (SMALL_GAP * (double) cost));
    }
    double needed = Math.min(MOST_FOR_GAP, gap * gap / (WIDE_GAP * WIDE_GAP));
    double most = Math.min(MOST, (double) spent / RAMP);
    share = Math.max(LEAST, Math.min(most, Math.max(earned, needed)));
    return share;
  }
}
