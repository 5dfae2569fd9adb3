package shunt.sat.core;

import java.util.Arrays;
import shunt.sat.store.Trail;

/**
 * Measures glue, the number of decision levels in a clause. All assumptions count as one level:
 * restarts keep them, so they act as a single decision.
 */
public final class GlueMeter {
  private final Trail trail;
  private long[] stamps = new long[0];
  private long stamp;
  private int assumptionLevels;

  GlueMeter(Trail trail) {
    this.trail = trail;
  }

  public void prepare(int assumptions) {
    assumptionLevels = assumptions;
  }

  public int measure(int[] literals, int from, int to) {
    if (stamps.length <= trail.capacity()) {
      stamps = Arrays.copyOf(stamps, trail.capacity() + 1);
    }
    stamp++;
    int glue = 0;
    for (int i = from; i < to; i++) {
      int level = Math.max(0, trail.levelOf(literals[i]) - assumptionLevels);
      if (stamps[level] != stamp) {
        stamps[level] = stamp;
        glue++;
      }
    }
    return glue;
  }
}
