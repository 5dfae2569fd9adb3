package shunt.mapf.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shunt.sat.FamilyCounts;
import shunt.sat.Statistics;

/** A run's statistics, summed over its jobs and their solvers. */
public final class Tally {
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final List<Statistics> engines = new ArrayList<>();
  private final Map<Statistics, List<FamilyCounts>> attributions = new LinkedHashMap<>();

  public synchronized void count(String name, long amount) {
    add(counts, name, amount);
  }

  synchronized void include(Statistics engine) {
    engines.add(engine);
  }

  /** Replaces the counts by family of the solver that these statistics belong to. */
  synchronized void attribute(Statistics engine, List<FamilyCounts> families) {
    attributions.put(engine, families);
  }

  /** Returns each family's counts over all solvers, in order of appearance, the learnt last. */
  public synchronized List<FamilyCounts> attribution() {
    Map<String, FamilyCounts> sums = new LinkedHashMap<>();
    for (List<FamilyCounts> families : attributions.values()) {
      for (FamilyCounts family : families) {
        sums.merge(family.family(), family, Tally::sum);
      }
    }
    FamilyCounts learnt = sums.remove(FamilyCounts.LEARNT);
    if (learnt != null) {
      sums.put(FamilyCounts.LEARNT, learnt);
    }
    return List.copyOf(sums.values());
  }

  private static FamilyCounts sum(FamilyCounts a, FamilyCounts b) {
    return new FamilyCounts(
        a.family(),
        a.constraints() + b.constraints(),
        a.propagations() + b.propagations(),
        a.conflicts() + b.conflicts(),
        a.analysisUses() + b.analysisUses());
  }

  public synchronized Map<String, Long> snapshot() {
    Map<String, Long> sums = new LinkedHashMap<>(counts);
    for (Statistics engine : engines) {
      add(sums, "clauses", engine.clauses());
      add(sums, "satCalls", engine.solves());
      add(sums, "decisions", engine.decisions());
      add(sums, "propagations", engine.propagations());
      add(sums, "conflicts", engine.conflicts());
    }
    return sums;
  }

  private static void add(Map<String, Long> sums, String name, long amount) {
    sums.put(name, sums.getOrDefault(name, 0L) + amount);
  }
}
