package shunt.bench.micro.paired;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Times three engines on one formula: with attribution erased, off and on. JMH would run one after
 * another, and a machine drifts by more than the cost in question. Here they take turns, so drift
 * hits all alike. One compilation can be a few percent luckier than the next, so every trial loads
 * them afresh.
 */
public record Trials(int variables, List<int[]> clauses, List<int[]> atMostOnes) {
  /** Runs trials of so many rounds, unmeasured and then measured. */
  public Rounds run(int trials, int warmups, int iterations) {
    List<Rounds.Round> measured = new ArrayList<>();
    for (int trial = 1; trial <= trials; trial++) {
      List<IntFunction<EngineCopy.Work>> runs =
          List.of(
              new EngineCopy(false).run(this, false),
              new EngineCopy(true).run(this, false),
              new EngineCopy(true).run(this, true));
      for (int round = -warmups; round < iterations; round++) {
        long[] micros = time(runs, trial + round);
        if (round >= 0) {
          measured.add(new Rounds.Round(trial, micros[0], micros[1], micros[2]));
        }
      }
    }
    return new Rounds(measured);
  }

  /** Returns the CPU time of each of three runs. Their slices go through all six orders. */
  private static long[] time(List<IntFunction<EngineCopy.Work>> runs, int firstOrder) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long[] nanos = new long[3];
    long[] ticks = new long[3];
    for (int slice = 0; slice < SlicedRun.SLICES; slice++) {
      int order = Math.floorMod(firstOrder + slice, 6);
      for (int turn = 0; turn < 3; turn++) {
        int engine = (order + turn * (order < 3 ? 1 : 2)) % 3;
        long start = clock.getCurrentThreadCpuTime();
        ticks[engine] = runs.get(engine).apply(slice).ticks();
        nanos[engine] += clock.getCurrentThreadCpuTime() - start;
      }
      if (ticks[1] != ticks[0] || ticks[2] != ticks[0]) {
        throw new IllegalStateException("the engines did not do the same work");
      }
    }
    return Arrays.stream(nanos).map(time -> Math.max(1, time / 1000)).toArray();
  }
}
