package shunt.maxsat;

import org.jspecify.annotations.Nullable;
import shunt.maxsat.cardinality.Totalizer;

/** Linear search from above: demands a model cheaper than the best until there is none. */
final class Lsu implements Optimizer {
  private final SearchState state;
  private @Nullable Totalizer violations;

  Lsu(SearchState state) {
    this.state = state;
  }

  @Override
  public void step() {
    if (state.hasSolution() && state.upperBound() <= state.softCount()) {
      state.sat.addClause(-violations().atLeast((int) state.upperBound()));
    }
    switch (state.sat.solve()) {
      case SATISFIABLE -> state.judgeModel();
      case UNSATISFIABLE -> state.exhaust();
      case UNKNOWN -> state.stop();
    }
  }

  private Totalizer violations() {
    int counted = violations == null ? 0 : violations.size();
    if (violations == null || counted < state.softCount()) {
      int[] inputs = new int[state.softCount() - counted];
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = -state.softLiteral(counted + i);
      }
      Totalizer added = Totalizer.of(state.sat, inputs);
      violations = violations == null ? added : violations.plus(added);
    }
    return violations;
  }
}
