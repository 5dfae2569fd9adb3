package shunt.sat.search;

/** Restarts when recently learnt clauses have a worse glue than usual. */
final class RestartPolicy {
  private static final double FAST_WEIGHT = 1.0 / 32;
  private static final double SLOW_WEIGHT = 1.0 / 4096;
  private static final double MARGIN = 1.1;
  private static final int LEAST_INTERVAL = 20;

  private double recentGlue;
  private double usualGlue;
  private long samples;
  private int sinceRestart;

  void onConflict(int glue) {
    samples++;
    sinceRestart++;
    // Plain means at first, so that the averages do not start biased towards zero.
    recentGlue += (glue - recentGlue) * Math.max(FAST_WEIGHT, 1.0 / samples);
    usualGlue += (glue - usualGlue) * Math.max(SLOW_WEIGHT, 1.0 / samples);
  }

  boolean isDue() {
    return sinceRestart >= LEAST_INTERVAL && recentGlue > MARGIN * usualGlue;
  }

  void onRestart() {
    sinceRestart = 0;
  }
}
