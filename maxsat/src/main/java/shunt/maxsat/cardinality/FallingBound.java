package shunt.maxsat.cardinality;

import org.jspecify.annotations.Nullable;
import shunt.maxsat.BoundEncoding;
import shunt.sat.ClauseSink;

/** Settles the trivial limits, and builds a counter just large enough for the first other one. */
final class FallingBound implements UpperBound {
  private final BoundEncoding encoding;
  private final ClauseSink sink;
  private final int[] literals;
  private int limit;
  private @Nullable UpperBound counter;

  FallingBound(BoundEncoding encoding, ClauseSink sink, int[] literals) {
    this.encoding = encoding;
    this.sink = sink;
    this.literals = literals;
    limit = literals.length;
  }

  @Override
  public void atMost(int count) {
    if (count >= limit) {
      return;
    }
    limit = count;
    sink.family("cardinality");
    if (count < 0) {
      sink.addClause();
    } else if (count == 0) {
      for (int literal : literals) {
        sink.addClause(-literal);
      }
    } else {
      counter = counter != null ? counter : newCounter();
      counter.atMost(count);
    }
  }

  private UpperBound newCounter() {
    return switch (encoding) {
      case TOTALIZER -> {
        Totalizer totalizer = Totalizer.of(sink, literals);
        yield count -> sink.addClause(-totalizer.atLeast(count + 1));
      }
      case MODULO_TOTALIZER -> new ModuloTotalizer(sink, literals, limit);
      case NETWORK -> new CardinalityNetwork(sink, literals, limit);
    };
  }
}
