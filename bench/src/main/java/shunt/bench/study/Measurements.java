package shunt.bench.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import shunt.bench.study.Measurement.RunKey;

/** The runs so far, in an order that does not depend on when they were made. */
final class Measurements {
  private static final Comparator<RunKey> ORDER =
      Comparator.comparing((RunKey key) -> key.subject().rule())
          .thenComparing(key -> key.subject().suite())
          .thenComparingInt(key -> key.subject().agents())
          .thenComparingInt(key -> key.subject().obstacles())
          .thenComparingLong(RunKey::seed)
          .thenComparing(RunKey::setting);

  private final Map<RunKey, Measurement> runs = new TreeMap<>(ORDER);

  /** Returns a run on the same instance whose plan or bound this one contradicts, if any. */
  Optional<Measurement> contradictedBy(Measurement run) {
    for (Setting setting : Setting.values()) {
      Measurement other = runs.get(new RunKey(run.key().subject(), run.key().seed(), setting));
      if (other != null && (undercuts(run, other) || undercuts(other, run))) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  private static boolean undercuts(Measurement planner, Measurement prover) {
    return planner.cost().orElse(Long.MAX_VALUE) < prover.lowerBound();
  }

  void add(Measurement run) {
    Optional<Measurement> other = contradictedBy(run);
    if (other.isPresent()) {
      throw new IllegalStateException("two runs disagree: " + run + " and " + other.get());
    }
    runs.put(run.key(), run);
  }

  Optional<Measurement> find(RunKey key) {
    return Optional.ofNullable(runs.get(key));
  }

  List<Measurement> all() {
    return new ArrayList<>(runs.values());
  }

  List<Subject> subjects() {
    return runs.keySet().stream().map(RunKey::subject).distinct().toList();
  }

  List<Setting> settings() {
    return runs.keySet().stream().map(RunKey::setting).distinct().sorted().toList();
  }

  /** Returns one run for each seed, in their order. */
  List<Measurement> of(Subject subject, Setting setting) {
    return runs.values().stream()
        .filter(run -> run.key().subject().equals(subject) && run.key().setting() == setting)
        .toList();
  }
}
