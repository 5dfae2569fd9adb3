package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/**
 * Shrinks a core by dropping one literal at a time, each try under a conflict budget. A pair is
 * small enough.
 */
final class CoreMinimizer {
  private static final int CONFLICTS_PER_TRY = 50;

  private final SatSolver sat;

  CoreMinimizer(SatSolver sat) {
    this.sat = sat;
  }

  int[] minimize(int[] core) {
    IntArrayList needed = new IntArrayList();
    IntArrayList untried = new IntArrayList(core);
    // The newest variables are tried first, so that cores keep to the older, smaller constraints.
    untried.sort((first, second) -> Math.abs(first) - Math.abs(second));
    while (!untried.isEmpty() && needed.size() + untried.size() > 2 && !sat.wasStopped()) {
      int dropped = untried.popInt();
      IntArrayList rest = new IntArrayList(needed);
      rest.addAll(untried);
      if (sat.solveWithin(CONFLICTS_PER_TRY, rest.toIntArray()) == Outcome.UNSATISFIABLE) {
        IntOpenHashSet smaller = new IntOpenHashSet(sat.core());
        needed.retainAll(smaller);
        untried.retainAll(smaller);
      } else {
        needed.add(dropped);
      }
    }
    needed.addAll(untried);
    return needed.toIntArray();
  }
}
