package shunt.bench.micro.paired;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EngineCopyTest {
  @Test
  void erasedAttributionHearsNothingOfTheSameSearch() {
    Random random = new Random(1);
    List<int[]> clauses =
        Stream.generate(() -> random.ints(-100, 101).filter(l -> l != 0).limit(3).toArray())
            .limit(430)
            .toList();
    Trials formula = new Trials(100, clauses, List.of(new int[] {1, 2, 3, 4}));
    EngineCopy.Work whole = finish(new EngineCopy(true).run(formula, true));
    EngineCopy.Work erased = finish(new EngineCopy(false).run(formula, true));
    assertTrue(whole.counted() > 2L * clauses.size());
    assertEquals(new EngineCopy.Work(whole.ticks(), 0), erased);
  }

  private static EngineCopy.Work finish(IntFunction<EngineCopy.Work> run) {
    EngineCopy.Work work = run.apply(0);
    for (int slice = 1; slice < SlicedRun.SLICES; slice++) {
      work = run.apply(slice);
    }
    return work;
  }
}
