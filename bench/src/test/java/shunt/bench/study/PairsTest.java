package shunt.bench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import shunt.bench.study.Measurement.Effort;
import shunt.bench.study.Measurement.RunKey;
import shunt.mapf.model.ConflictRule;

class PairsTest {
  private static final Subject SUBJECT = Subject.warehouse(8, ConflictRule.SWAP);
  private static final long BUDGET = 100;

  private final Measurements measurements = new Measurements();

  private void add(long seed, Setting setting, long work) {
    measurements.add(
        new Measurement(
            new RunKey(SUBJECT, seed, setting),
            new Limit.Work(BUDGET),
            work < BUDGET ? 50 : 49,
            OptionalLong.of(50),
            new Effort(work, OptionalLong.empty(), 0, 0, 0, 0),
            List.of()));
  }

  @Test
  void aRunThatWasCutOffCanLoseButNeverWin() {
    long[][] works = {{10, 20}, {25, 100}, {100, 50}, {101, 100}, {30, 30}};
    for (int seed = 0; seed < works.length; seed++) {
      add(seed, Setting.BASELINE, works[seed][0]);
      add(seed, Setting.BITWISE, works[seed][1]);
    }
    add(9, Setting.BITWISE, 1);
    Pairs pairs = Pairs.of(measurements, SUBJECT, Setting.BITWISE);
    assertEquals(5, pairs.all().size());
    assertEquals(3, pairs.finished());
    assertEquals(1, pairs.wins());
    assertEquals(2, pairs.losses());
    assertEquals(
        Math.pow(2 * 4 * 0.5 * 100 / 101, 0.2),
        pairs.ratio(run -> run.effort().work()).orElseThrow().mean(),
        1e-9);
    assertEquals(2, pairs.bothFinished().all().size());
    assertEquals(Optional.empty(), pairs.bothFinished().ratio(run -> run.effort().work()));
  }

  @Test
  void intervalsFollowStudentAndWilson() {
    Estimate estimate = Estimate.mean(DoubleStream.of(9, 10, 11));
    assertEquals(10 - 4.3027 / Math.sqrt(3), estimate.low(), 1e-3);
    assertEquals(4, Estimate.geometricMean(DoubleStream.of(1, 4, 16)).mean(), 1e-9);
    assertEquals(27.75, Estimate.percentage(0, 10).high(), 0.01);
    assertEquals(23.66, Estimate.percentage(5, 10).low(), 0.01);
  }
}
