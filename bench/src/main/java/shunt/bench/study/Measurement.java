package shunt.bench.study;

import java.time.Duration;
import shunt.mapf.MapfSolver;
import shunt.mapf.Result;
import shunt.mapf.Status;
import shunt.mapf.model.Instance;

/** One run, in this process. */
record Measurement(Subject subject, long seed, Setting setting, Result result, double seconds) {
  static Measurement take(Subject subject, long seed, Setting setting, Duration limit) {
    Instance instance = subject.suite().instance(subject.agents(), seed);
    MapfSolver solver =
        new MapfSolver(setting.options().conflicts(subject.rule()).timeLimit(limit).build());
    long start = System.nanoTime();
    Result result = solver.solve(instance);
    return new Measurement(subject, seed, setting, result, (System.nanoTime() - start) / 1e9);
  }

  boolean finished() {
    return result.status() == Status.OPTIMAL || result.status() == Status.UNSOLVABLE;
  }

  long count(String statistic) {
    return result.statistics().getOrDefault(statistic, 0L);
  }
}
