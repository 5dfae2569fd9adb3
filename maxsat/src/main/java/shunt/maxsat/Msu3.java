package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.jspecify.annotations.Nullable;
import shunt.maxsat.cardinality.Totalizer;

/**
 * MSU3: soft literals are assumed until a core names them; those named so far may be false as often
 * as the lower bound allows, which one incremental totalizer counts.
 */
final class Msu3 implements Optimizer {
  private final SearchState state;
  private final CoreMinimizer minimizer;
  private final IntArrayList assumed = new IntArrayList();

  private @Nullable Totalizer relaxed;
  private int softsTaken;

  /** The literal that bounds the relaxed ones, or 0 while the bound says nothing. */
  private int bound;

  Msu3(SearchState state) {
    this.state = state;
    minimizer = new CoreMinimizer(state.sat);
  }

  @Override
  public void step() {
    while (softsTaken < state.softCount()) {
      assumed.add(state.softLiteral(softsTaken++));
    }
    IntArrayList assumptions = new IntArrayList(assumed);
    if (bound != 0) {
      assumptions.add(bound);
    }
    switch (state.sat.solve(assumptions.toIntArray())) {
      case SATISFIABLE -> state.judgeModel();
      case UNSATISFIABLE -> relax(minimizer.minimize(state.sat.core()));
      case UNKNOWN -> state.stop();
    }
  }

  private void relax(int[] core) {
    if (core.length == 0) {
      state.exhaust();
      return;
    }
    state.raiseLowerBound(1);
    IntOpenHashSet named = new IntOpenHashSet(core);
    IntArrayList violations = new IntArrayList();
    int kept = 0;
    for (int i = 0; i < assumed.size(); i++) {
      int literal = assumed.getInt(i);
      if (named.contains(literal)) {
        violations.add(-literal);
      } else {
        assumed.set(kept++, literal);
      }
    }
    assumed.size(kept);
    if (!violations.isEmpty()) {
      Totalizer added = Totalizer.of(state.sat, violations.toIntArray());
      relaxed = relaxed == null ? added : relaxed.plus(added);
    }
    int allowed = (int) state.lowerBound();
    bound = relaxed != null && allowed < relaxed.size() ? -relaxed.atLeast(allowed + 1) : 0;
    for (int literal : core) {
      if (violations.contains(-literal)) {
        state.onRelaxed(literal);
      }
    }
  }
}
