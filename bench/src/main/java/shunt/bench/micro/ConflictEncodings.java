package shunt.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.model.ConflictRule;
import shunt.sat.SatSolver;
import shunt.sat.replay.Replay;

/** Lays down an optimal plan in each of the encodings that the paper compares. */
@State(Scope.Thread)
public class ConflictEncodings {
  @Param(Workload.RANDOM)
  public String instance;

  @Param("16")
  public int agents;

  @Param("SWAP")
  public ConflictRule rule;

  @Param public ConflictEncoding encoding;

  private Replay replay;
  private int[] decisions;

  @Setup
  public void encode() throws IOException {
    Workload workload = new Workload(instance, agents, rule);
    SatSolver solver = new SatSolver();
    decisions = workload.walk(workload.encode(Workload.variant(encoding), solver));
    replay = Replay.of(solver);
  }

  @Benchmark
  public long propagate() {
    return replay.propagate(decisions);
  }
}
