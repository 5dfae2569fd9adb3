package shunt.bench.study;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import shunt.bench.study.Measurement.RunKey;

/** A setting's runs, each beside the baseline's on the same instance. */
record Pairs(List<Pair> all) {
  record Pair(Measurement run, Measurement baseline) {}

  static Pairs of(Measurements measurements, Subject subject, Setting setting) {
    return new Pairs(
        measurements.of(subject, setting).stream()
            .flatMap(
                run ->
                    measurements
                        .find(new RunKey(subject, run.key().seed(), Setting.BASELINE))
                        .stream()
                        .map(baseline -> new Pair(run, baseline)))
            .toList());
  }

  /** Returns the pairs of which neither run was cut off. They are the easier instances. */
  Pairs bothFinished() {
    return new Pairs(all.stream().filter(p -> p.run.finished() && p.baseline.finished()).toList());
  }

  long finished() {
    return all.stream().filter(pair -> pair.run.finished()).count();
  }

  /** Counts the instances that the setting finished with less work. No larger limit undoes one. */
  long wins() {
    return all.stream().filter(pair -> beats(pair.run, pair.baseline)).count();
  }

  long losses() {
    return all.stream().filter(pair -> beats(pair.baseline, pair.run)).count();
  }

  private static boolean beats(Measurement winner, Measurement loser) {
    return winner.finished() && winner.effort().work() < loser.effort().work();
  }

  /** Returns the wins as a percentage of wins and losses. */
  Optional<Estimate> winShare() {
    long decided = wins() + losses();
    return decided == 0 ? Optional.empty() : Optional.of(Estimate.percentage(wins(), decided));
  }

  /** Returns the geometric mean of a positive measure of the setting's runs. */
  Optional<Estimate> mean(ToDoubleFunction<Measurement> measure) {
    return over(pair -> measure.applyAsDouble(pair.run));
  }

  /** Returns the geometric mean of that measure over the baseline's. */
  Optional<Estimate> ratio(ToDoubleFunction<Measurement> measure) {
    return over(pair -> measure.applyAsDouble(pair.run) / measure.applyAsDouble(pair.baseline));
  }

  private Optional<Estimate> over(ToDoubleFunction<Pair> value) {
    return all.size() < Estimate.FEWEST
        ? Optional.empty()
        : Optional.of(Estimate.geometricMean(all.stream().mapToDouble(value)));
  }
}
