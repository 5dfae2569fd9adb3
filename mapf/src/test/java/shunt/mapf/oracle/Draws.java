package shunt.mapf.oracle;

import net.jqwik.api.statistics.Statistics;

/** Fails a property that met its interesting case too seldom to have shown anything. */
public final class Draws {
  private Draws() {}

  /**
   * Counts one draw and returns {@code holds}. After its last draw the property fails unless at
   * least {@code least} of them held.
   */
  public static boolean atLeast(int least, String what, boolean holds) {
    Statistics.label(what)
        .collect(holds)
        .coverage(coverage -> coverage.check(true).count(count -> count >= least));
    return holds;
  }
}
