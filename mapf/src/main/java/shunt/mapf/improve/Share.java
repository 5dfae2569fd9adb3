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

  /** Within this ratio of the bound a better plan is worth less and less beside a proof. */
  private static final double SMALL_GAP = 0.02;

  /** A gap of so many steps is worth a share of 1 whatever is gained, and a narrower one less. */
  private static final double WIDE_GAP = 300;

  private static final double MOST_FOR_GAP = 5;

  /** The improver's work at which its share may reach 1; quick proofs should not wait for it. */
  private static final double RAMP = 2e7;

  /** Beyond this gap no proof is quick, and the ramp gets steeper. */
  private static final double HOPELESS_GAP = 2000;

  private double share = LEAST;
  private double ownGain;
  private double boundGain;

  /** Takes what each side gained during one slice of the improver's work. */
  void credit(long improved, long proved) {
    ownGain = MEMORY * ownGain + (1 - MEMORY) * (double) improved;
    boundGain = MEMORY * boundGain + (1 - MEMORY) * (double) proved * share;
  }

  /** Returns the share for this best cost and bound, after so much work. */
  double next(long cost, long bound, long spent) {
    double gap = (double) (cost - bound);
    double earned = ownGain / Math.max(LEAST_BOUND_GAIN, boundGain);
    if (gap < SMALL_GAP * (double) cost) {
      earned = Math.min(earned, gap / (SMALL_GAP * (double) cost));
    }
    earned = Math.min(earned, gap / WIDE_GAP);
    double needed = Math.min(MOST_FOR_GAP, gap * gap / (WIDE_GAP * WIDE_GAP));
    double ramp = (double) spent / RAMP * Math.max(1, gap / HOPELESS_GAP);
    share = Math.max(LEAST, Math.min(Math.min(MOST, ramp), Math.max(earned, needed)));
    return share;
  }
}
