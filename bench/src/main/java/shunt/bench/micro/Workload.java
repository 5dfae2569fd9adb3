package shunt.bench.micro;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.MapfSolver;
import shunt.mapf.Redundancy;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.Status;
import shunt.mapf.file.InstanceReader;
import shunt.mapf.generate.Placement;
import shunt.mapf.generate.RandomGrids;
import shunt.mapf.generate.Warehouses;
import shunt.mapf.jobs.Instruments;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Horizons;
import shunt.mapf.prove.paper.encoding.Variant;
import shunt.mapf.prove.paper.horizon.PathGuide;
import shunt.maxsat.BoundEncoding;
import shunt.sat.ClauseSink;
import shunt.sat.SatSolver;
import shunt.sat.replay.Replay;

/** An instance, its optimal plan, and the formulas at the horizon that proves that plan optimal. */
final class Workload {
  static final String WAREHOUSE = "warehouse";
  static final String RANDOM = "random";

  static final Variant USUAL = variant(ConflictEncoding.SHIFT);

  private static final int RECORDED_CONFLICTS = 160;
  private static final int SAMPLES = 16;

  private final Problem problem;
  private final Plan optimum;
  private final int horizon;

  /**
   * Solves the first agents of an instance.
   *
   * @param source {@link #WAREHOUSE}, {@link #RANDOM}, or files joined as in a class path
   */
  Workload(String source, int agents, ConflictRule rule) throws IOException {
    Instance instance = read(source, agents);
    SolveOptions options =
        SolveOptions.builder().conflicts(rule).timeLimit(Duration.ofMinutes(1)).build();
    Result result = new MapfSolver(options).solve(instance);
    if (result.status() != Status.OPTIMAL) {
      throw new IOException("a benchmark needs an optimum, but " + result.reason().orElse(""));
    }
    problem = Problem.whole(instance, rule);
    optimum = result.plan().orElseThrow();
    horizon = Math.toIntExact(Horizons.forOptimum(problem, optimum));
  }

  private static Instance read(String source, int agents) throws IOException {
    return switch (source) {
      case WAREHOUSE -> Warehouses.generate(9, 21, Placement.SIDES, agents, 1);
      case RANDOM -> RandomGrids.generate(20, 20, 10, agents, 1);
      default ->
          InstanceReader.read(
              Arrays.stream(source.split(File.pathSeparator)).map(Path::of).toList(), agents);
    };
  }

  static Variant variant(ConflictEncoding encoding) {
    return new Variant(encoding, AtMostOne.NATIVE, Set.of(Redundancy.H3, Redundancy.H11));
  }

  Plan optimum() {
    return optimum;
  }

  CompleteFormula encode(Variant variant, ClauseSink sink) {
    return new CompleteFormula(problem, horizon, variant, sink, work -> {});
  }

  /** Returns decisions that lay down the optimal plan's positions, which every variant has. */
  int[] walk(CompleteFormula formula) {
    IntArrayList decisions = new IntArrayList();
    for (int a = 0; a < problem.agentCount(); a++) {
      for (int t = 1; t < horizon; t++) {
        decisions.add(formula.positions().at(a, optimum.vertexAt(a, t), t));
      }
    }
    return decisions.toIntArray();
  }

  /** Returns a replay on the formula that asks for a plan cheaper than the optimum. */
  Replay refutation(Instruments instruments) {
    SatSolver solver = new SatSolver();
    instruments.fit(solver);
    encodeRefutation(solver);
    return Replay.of(solver);
  }

  /** Returns that formula as plain arrays, with the same numbers for its variables. */
  Tape tape() {
    Tape tape = new Tape();
    encodeRefutation(tape);
    return tape;
  }

  /** Returns the trace: the decisions that stood at some conflicts of a search on that formula. */
  int[][] recordSearch() throws IOException {
    List<int[]> recorded = record();
    return sample(recorded.size()).mapToObj(recorded::get).toArray(int[][]::new);
  }

  /** Returns, for each sequence of the trace, the literals that it makes true, in order. */
  int[][] recordAssignments() throws IOException {
    Replay replay = refutation(Instruments.NONE);
    int[][] sequences = recordSearch();
    for (int i = 0; i < sequences.length; i++) {
      replay.propagate(sequences[i]);
      sequences[i] = replay.assigned();
    }
    return sequences;
  }

  /** Returns a copy of the search for each conflict of the trace, stopped at that conflict. */
  Replay[] stopAtConflicts() throws IOException {
    return sample(record().size()).mapToObj(this::stopAfter).toArray(Replay[]::new);
  }

  private Replay stopAfter(int conflicts) {
    Replay search = guidedSearch();
    if (!search.searchToConflict(conflicts + 1)) {
      throw new IllegalStateException("the search did not repeat");
    }
    return search;
  }

  private List<int[]> record() throws IOException {
    List<int[]> recorded = guidedSearch().record(RECORDED_CONFLICTS);
    if (recorded.isEmpty()) {
      throw new IOException("the search met no conflict to replay; take more agents");
    }
    return recorded;
  }

  private static IntStream sample(int conflicts) {
    int samples = Math.min(SAMPLES, conflicts);
    return IntStream.range(0, samples).map(i -> i * conflicts / samples);
  }

  private Replay guidedSearch() {
    SatSolver solver = new SatSolver();
    solver.setDecisionHook(
        new PathGuide(encodeRefutation(solver), solver, BoundEncoding.TOTALIZER));
    return Replay.of(solver);
  }

  private CompleteFormula encodeRefutation(ClauseSink sink) {
    CompleteFormula formula = encode(USUAL, sink);
    formula.limitDelay(optimum.sumOfCosts() - problem.shortestSum() - 1, BoundEncoding.TOTALIZER);
    return formula;
  }

  /** Replays each sequence from level 0, and returns the number of literals propagated. */
  static long replay(Replay replay, int[][] sequences) {
    long propagated = 0;
    for (int[] decisions : sequences) {
      propagated += replay.propagate(decisions);
    }
    return propagated;
  }
}
