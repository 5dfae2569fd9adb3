package shunt.maxsat.weighted;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

class WeightedBoundsPropertyTest {
  @Property(tries = 300, seed = "3")
  void allowsExactlyTheSumsWithinAFallingLimit(@ForAll long seed, @ForAll boolean adder) {
    Random random = new Random(seed);
    SatSolver sat = new SatSolver();
    int count = 1 + random.nextInt(6);
    int[] literals = IntStream.range(0, count).map(i -> sat.newVariable()).toArray();
    long[] weights =
        random.longs(count, 1, random.nextBoolean() ? 9 : Long.MAX_VALUE / count).toArray();
    long limit = sum(weights, random.nextInt(1 << count));
    LongConsumer atMost =
        adder
            ? new Adder(sat, literals, weights)::atMost
            : WeightedBounds.over(sat, literals, weights, limit);
    for (int round = 0; round < 3 && limit >= 0; round++) {
      atMost.accept(limit);
      for (int bits = 0; bits < 1 << count; bits++) {
        int row = bits;
        int[] inputs =
            IntStream.of(literals).map(v -> (row >> (v - 1) & 1) != 0 ? v : -v).toArray();
        assertEquals(sum(weights, row) <= limit, sat.solve(inputs) == Outcome.SATISFIABLE);
      }
      limit = Math.min(limit, sum(weights, random.nextInt(1 << count))) - 1;
    }
  }

  private static long sum(long[] weights, int bits) {
    return IntStream.range(0, weights.length).mapToLong(i -> (bits >> i & 1) * weights[i]).sum();
  }
}
