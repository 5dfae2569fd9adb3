package shunt.maxsat.weighted;

import java.util.Optional;
import java.util.function.LongConsumer;
import shunt.sat.ClauseSink;

/** Chooses the encoding of a falling limit on a weighted sum. */
public final class WeightedBounds {
  private static final long MOST_CLAUSES = 1_000_000;

  private WeightedBounds() {}

  /**
   * Returns what takes limits, from 0 to {@code highest}, on the weight of the true literals. It is
   * a generalised totalizer, which propagates well, unless that would be too large; then an adder.
   *
   * @param weights positive, with a sum of at most 2^64 - 2; sums and limits are {@link Unsigned}
   */
  public static LongConsumer over(ClauseSink sink, int[] literals, long[] weights, long highest) {
    sink.family("cardinality");
    Optional<WeightedTotalizer> totalizer =
        WeightedTotalizer.within(MOST_CLAUSES, sink, literals, weights, highest);
    return totalizer.isPresent()
        ? totalizer.get()::atMost
        : new Adder(sink, literals, weights)::atMost;
  }
}
