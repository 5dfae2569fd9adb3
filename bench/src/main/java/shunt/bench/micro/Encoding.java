package shunt.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.AtMostOne;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.model.ConflictRule;
import shunt.sat.SatSolver;

/** Writes a whole formula into a new solver. */
@State(Scope.Thread)
public class Encoding {
  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public ConflictEncoding encoding;

  private Workload workload;

  /** Makes JMH report the time for each clause too. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Written {
    public long clause;
  }

  @Setup
  public void solve() throws IOException {
    workload = new Workload(instance, agents, ConflictRule.SWAP);
  }

  @Benchmark
  public SatSolver encode(Written written) {
    SatSolver solver = new SatSolver();
    workload.encode(Workload.variant(encoding, AtMostOne.NATIVE), solver);
    written.clause += solver.statistics().clauses();
    return solver;
  }
}
