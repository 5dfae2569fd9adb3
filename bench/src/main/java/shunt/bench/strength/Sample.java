package shunt.bench.strength;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import shunt.mapf.io.Words;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/** The trials on one family under one rule, by their instances' seeds. */
record Sample(Family family, ConflictRule rule, SortedMap<Long, Map<Contender, Counts>> trials) {
  /** Beyond this slack an instance is taken to have no plan. */
  private static final int MOST_SLACK = 6;

  /** Takes, from a seed on, the instances that have a plan but none without delay. */
  static Sample draw(Family family, ConflictRule rule, long firstSeed, int instances, int plans) {
    SortedMap<Long, Map<Contender, Counts>> trials = new TreeMap<>();
    for (long seed = firstSeed; trials.size() < instances; seed++) {
      Optional<Question> question =
          Question.tightest(Problem.whole(family.instance(seed), rule), MOST_SLACK);
      if (question.isPresent() && question.get().slack > 0) {
        Trial trial = new Trial(question.get(), seed);
        for (int i = 0; i < plans; i++) {
          trial.samplePlan();
        }
        trials.put(seed, Contender.ALL.stream().collect(Collectors.toMap(c -> c, trial::counts)));
      }
    }
    return new Sample(family, rule, trials);
  }

  /** Returns a measure for each instance, in the order of their seeds. */
  double[] values(Contender contender, Measure measure) {
    return trials.values().stream()
        .mapToDouble(trial -> measure.of(Objects.requireNonNull(trial.get(contender))))
        .toArray();
  }

  String name() {
    return Words.of(family) + ", " + Words.of(rule);
  }
}
