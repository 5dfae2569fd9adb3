package shunt.mapf.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shunt.sat.Statistics;

/** A run's statistics, summed over its jobs and their solvers. */
public final class Tally {
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final List<Statistics> engines = new ArrayList<>();

  public synchronized void count(String name, long amount) {
    add(counts, name, amount);
  }

  synchronized void include(Statistics engine) {
    engines.add(engine);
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
