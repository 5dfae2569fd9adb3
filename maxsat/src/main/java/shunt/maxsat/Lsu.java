package shunt.maxsat;

import java.util.Arrays;
import java.util.function.LongConsumer;
import shunt.maxsat.cardinality.UpperBound;
import shunt.maxsat.weighted.Unsigned;
import shunt.maxsat.weighted.WeightedBounds;

/** Linear search from above: demands a model cheaper than the best until there is none. */
final class Lsu implements Optimizer {
  private final SearchState state;
  private final BoundEncoding encoding;

  /** Limits the cost of the first {@link #counted} soft literals. */
  private LongConsumer atMost = cost -> {};

  private int counted;

  Lsu(SearchState state, BoundEncoding encoding) {
    this.state = state;
    this.encoding = encoding;
  }

  @Override
  public void step() {
    if (state.hasSolution()) {
      if (counted < state.softCount()) {
        counted = state.softCount();
        atMost = newBound();
      }
      atMost.accept(state.upperBound() - 1);
    }
    switch (state.sat.solve()) {
      case SATISFIABLE -> state.judgeModel();
      case UNSATISFIABLE -> state.exhaust();
      case UNKNOWN -> state.stop();
    }
  }

  private LongConsumer newBound() {
    int[] violations = new int[counted];
    long[] weights = new long[counted];
    for (int i = 0; i < counted; i++) {
      violations[i] = -state.softLiteral(i);
      weights[i] = state.softWeight(i);
    }
    if (Arrays.stream(weights).anyMatch(weight -> weight != weights[0])) {
      return WeightedBounds.over(state.sat, violations, weights, state.upperBound() - 1);
    }
    UpperBound bound = UpperBound.of(encoding, state.sat, violations);
    return cost ->
        bound.atMost((int) Unsigned.min(Long.divideUnsigned(cost, weights[0]), violations.length));
  }
}
