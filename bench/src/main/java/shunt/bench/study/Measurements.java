package shunt.bench.study;

import java.util.List;
import shunt.mapf.Status;
import shunt.sat.FamilyCounts;

/**
 * Every setting's run on every instance.
 *
 * @param all by subject, then seed
 */
record Measurements(List<Measurement> all) {
  /** Checks that no run's bound exceeds another's plan on the same instance. */
  Measurements {
    for (Measurement a : all) {
      long bound = a.result().lowerBound().orElse(Long.MAX_VALUE);
      for (Measurement b : all) {
        if (a.subject().equals(b.subject())
            && a.seed() == b.seed()
            && b.result().plan().filter(plan -> plan.sumOfCosts() < bound).isPresent()) {
          throw new IllegalStateException("two runs disagree: " + a + " and " + b);
        }
      }
    }
  }

  List<Subject> subjects() {
    return all.stream().map(Measurement::subject).distinct().toList();
  }

  List<Setting> settings() {
    return all.stream().map(Measurement::setting).distinct().sorted().toList();
  }

  /** Returns one run for each seed, in their order. */
  List<Measurement> of(Subject subject, Setting setting) {
    return all.stream().filter(m -> m.subject().equals(subject) && m.setting() == setting).toList();
  }

  String runsCsv() {
    Sheet sheet =
        new Sheet(
            "suite,agents,rule,seed,setting,status,lower_bound,seconds,propagations,conflicts");
    for (Measurement m : all) {
      Subject subject = m.subject();
      Status status = m.result().status();
      sheet.add(
          subject.suite(),
          subject.agents(),
          subject.rule(),
          m.seed(),
          m.setting(),
          status,
          status == Status.UNSOLVABLE ? "" : m.result().lowerBound().getAsLong(),
          m.seconds(),
          m.count("propagations"),
          m.count("conflicts"));
    }
    return sheet.text();
  }

  String familiesCsv() {
    Sheet sheet =
        new Sheet(
            "suite,rule,seed,setting,family,constraints,propagations,conflicts,analysis_uses");
    for (Measurement m : all) {
      for (FamilyCounts f : m.result().attribution()) {
        sheet.add(
            m.subject().suite(),
            m.subject().rule(),
            m.seed(),
            m.setting(),
            f.family(),
            f.constraints(),
            f.propagations(),
            f.conflicts(),
            f.analysisUses());
      }
    }
    return sheet.text();
  }
}
