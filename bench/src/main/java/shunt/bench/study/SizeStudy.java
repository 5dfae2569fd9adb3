package shunt.bench.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;
import shunt.mapf.io.Words;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.sat.ClauseSink;

/** The paper's Table 1, counted: constraints against agents, on one grid and horizon per seed. */
final class SizeStudy {
  private final List<Integer> agentCounts;
  private final List<Long> seeds;

  /** The agent counts rise. */
  SizeStudy(List<Integer> agentCounts, List<Long> seeds) {
    this.agentCounts = agentCounts;
    this.seeds = seeds;
  }

  void writeTo(Map<String, String> files) {
    Sheet sheet =
        new Sheet(
            "rule,encoding,agents,swap_or_follow,low,high,vertex,vertex_low,vertex_high,"
                + "all,all_low,all_high");
    for (ConflictRule rule : ConflictRule.values()) {
      Plot plot =
          new Plot(
              "Clauses that forbid " + Words.of(rule) + " conflicts",
              Axis.log("agents"),
              Axis.log("clauses"));
      for (ConflictEncoding encoding : ConflictEncoding.values()) {
        List<Point> points = new ArrayList<>();
        for (int agents : agentCounts) {
          List<Counter> counted =
              seeds.stream().map(seed -> count(rule, encoding, agents, seed)).toList();
          Estimate edge = mean(counted, c -> c.of("H9") + c.of("H10") + c.of("T1"));
          sheet.add(
              rule,
              encoding,
              agents,
              edge,
              mean(counted, c -> c.of("C2")),
              mean(counted, Counter::all));
          points.add(edge.at(agents));
        }
        plot.add(new Series(Words.of(encoding), Series.Kind.LINE, points));
      }
      files.put("sizes-" + Words.of(rule) + ".svg", plot.toSvg());
    }
    files.put("sizes.csv", sheet.text());
  }

  /** Counts spread by a factor, and a plot's logarithmic axis needs a positive lower end. */
  private static Estimate mean(List<Counter> counted, ToLongFunction<Counter> size) {
    return Estimate.geometricMean(
        counted.stream().mapToDouble(counter -> Math.max(1, (double) size.applyAsLong(counter))));
  }

  private Counter count(ConflictRule rule, ConflictEncoding encoding, int agents, long seed) {
    int most = agentCounts.get(agentCounts.size() - 1);
    int horizon = Problem.whole(Suite.RANDOM.instance(most, seed), rule).shortestMakespan();
    Variant variant =
        Variant.of(
            SolveOptions.builder().strategy(Strategy.TWO_PHASE).conflictEncoding(encoding).build());
    Problem problem = Problem.whole(Suite.RANDOM.instance(agents, seed), rule);
    Counter counter = new Counter();
    var unused = new CompleteFormula(problem, horizon, variant, counter, work -> {});
    return counter;
  }

  private static final class Counter implements ClauseSink {
    private final Map<String, long[]> counts = new HashMap<>();
    private long[] current = new long[1];
    private int variables;

    @Override
    public int newVariable() {
      return ++variables;
    }

    @Override
    public void addClause(int[] literals, int size) {
      current[0]++;
    }

    @Override
    public int addAtMostOne(int... literals) {
      return (int) current[0]++;
    }

    @Override
    public void family(String name) {
      current = counts.computeIfAbsent(name, unused -> new long[1]);
    }

    long of(String family) {
      return counts.getOrDefault(family, new long[1])[0];
    }

    long all() {
      return counts.keySet().stream().mapToLong(this::of).sum();
    }
  }
}
