package shunt.bench.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.SolveOptions;
import shunt.mapf.Strategy;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.sat.ClauseSink;

/** The constraints of one formula for a random grid, counted without solving it. */
record Size(
    ConflictRule rule,
    ConflictEncoding encoding,
    int agents,
    long seed,
    long swapOrFollow,
    long vertex,
    long all) {
  private static final String FILE = "formulas.csv";
  private static final String COLUMNS = "rule,encoding,agents,seed,swap_or_follow,vertex,all";

  /** Counts one seed's formulas for a quarter, half, all and twice the agents, at one horizon. */
  static List<Size> count(int agents, long seed) {
    List<Size> sizes = new ArrayList<>();
    for (ConflictRule rule : ConflictRule.values()) {
      int horizon = problem(2 * agents, rule, seed).shortestMakespan();
      for (int some : List.of(agents / 4, agents / 2, agents, 2 * agents)) {
        Problem problem = problem(some, rule, seed);
        for (ConflictEncoding encoding : ConflictEncoding.values()) {
          SolveOptions options =
              SolveOptions.builder()
                  .strategy(Strategy.TWO_PHASE)
                  .conflictEncoding(encoding)
                  .build();
          Counter counter = new Counter();
          var unused =
              new CompleteFormula(problem, horizon, Variant.of(options), counter, work -> {});
          long edge = counter.of("H9") + counter.of("H10") + counter.of("T1");
          sizes.add(new Size(rule, encoding, some, seed, edge, counter.of("C2"), counter.all()));
        }
      }
    }
    return sizes;
  }

  private static Problem problem(int agents, ConflictRule rule, long seed) {
    return Problem.whole(Subject.random(agents, rule).instance(seed), rule);
  }

  static void write(Path folder, List<Size> sizes) throws IOException {
    Sheet sheet = new Sheet(COLUMNS);
    for (Size s : sizes) {
      sheet.add(s.rule, s.encoding, s.agents, s.seed, s.swapOrFollow, s.vertex, s.all);
    }
    AtomicFile.write(folder.resolve(FILE), text -> text.write(sheet.text()));
  }

  /** Returns the sizes in a study's folder, which are none if it has not come to them yet. */
  static List<Size> read(Path folder) throws ReadException {
    List<Size> sizes = new ArrayList<>();
    if (Files.exists(folder.resolve(FILE))) {
      for (TableRow row : Table.read(folder.resolve(FILE), COLUMNS.split(",", -1))) {
        sizes.add(
            new Size(
                row.word("rule", ConflictRule.values()),
                row.word("encoding", ConflictEncoding.values()),
                row.count("agents"),
                row.count("seed"),
                RunFiles.number(row, "swap_or_follow"),
                RunFiles.number(row, "vertex"),
                RunFiles.number(row, "all")));
      }
    }
    return sizes;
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
