package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/**
 * Shrinks the cores of a complete problem. There a failed try costs a whole model, so unlike {@link
 * CoreMinimizer} it stops when its credit does, and has those models judged.
 */
final class CoreShrinker {
  private final SatSolver sat;
  private final SideEffort effort;

  CoreShrinker(SearchState state) {
    sat = state.sat;
    effort = new SideEffort(state, 0.3);
  }

  /** Tries to drop each literal, from the first on, and returns those that stay. */
  int[] shrink(int[] original) {
    int[] core = original;
    for (int i = 0; i < original.length && core.length > 1 && effort.affordsCall(); i++) {
      int dropped = original[i];
      int[] rest = Arrays.stream(core).filter(literal -> literal != dropped).toArray();
      if (rest.length < core.length && effort.solve(rest) == Outcome.UNSATISFIABLE) {
        core = Arrays.stream(rest).filter(new IntOpenHashSet(sat.core())::contains).toArray();
      }
    }
    return core;
  }
}
