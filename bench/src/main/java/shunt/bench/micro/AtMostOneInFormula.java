package shunt.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.AtMostOne;
import shunt.mapf.model.ConflictRule;
import shunt.sat.replay.Replay;

/** A real search's decisions, with each way of holding the at-most-one constraints. */
@State(Scope.Thread)
public class AtMostOneInFormula {
  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public AtMostOne amo;

  private Replay replay;
  private int[][] sequences;

  @Setup
  public void record() throws IOException {
    Workload workload = new Workload(instance, agents, ConflictRule.SWAP);
    sequences = workload.recordSearch();
    replay = Replay.of(workload.tape().load(amo));
  }

  @Benchmark
  public long propagate() {
    return Workload.replay(replay, sequences);
  }
}
