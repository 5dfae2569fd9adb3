package shunt.bench.micro;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.jobs.Instruments;
import shunt.mapf.model.ConflictRule;
import shunt.sat.ClauseSink;
import shunt.sat.SatSolver;
import shunt.sat.replay.Replay;

/** H9 or H10 with no other clause, in their own lists or the watch lists, under a plan's steps. */
@State(Scope.Thread)
public class SwapAndFollow {
  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public ConflictRule rule;

  @Param({"false", "true"})
  public boolean watched;

  private Replay replay;
  private int[] decisions;

  @Setup
  public void encode() throws IOException {
    Workload workload = new Workload(instance, agents, rule);
    SatSolver solver = new SatSolver();
    new Instruments(false, watched).fit(solver);
    OneFamily sink = new OneFamily(rule == ConflictRule.SWAP ? "H9" : "H10", solver);
    IntArrayList literals = new IntArrayList();
    workload.encode(Workload.USUAL, sink).describe(workload.optimum(), literals::add);
    decisions = literals.intStream().filter(sink.variables::get).toArray();
    replay = Replay.of(solver);
  }

  @Benchmark
  public long propagate() {
    return replay.propagate(decisions);
  }

  private static final class OneFamily implements ClauseSink {
    final BitSet variables = new BitSet();

    private final String kept;
    private final SatSolver solver;
    private boolean keeping;

    OneFamily(String kept, SatSolver solver) {
      this.kept = kept;
      this.solver = solver;
    }

    @Override
    public int newVariable() {
      return solver.newVariable();
    }

    @Override
    public void addClause(int[] literals, int size) {
      if (keeping) {
        solver.addClause(literals, size);
        Arrays.stream(literals, 0, size).map(Math::abs).forEach(variables::set);
      }
    }

    @Override
    public int addAtMostOne(int... literals) {
      return -1;
    }

    @Override
    public void family(String name) {
      keeping = name.equals(kept);
    }
  }
}
