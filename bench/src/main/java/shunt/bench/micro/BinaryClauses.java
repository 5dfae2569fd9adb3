package shunt.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.jobs.Instruments;
import shunt.mapf.model.ConflictRule;
import shunt.sat.replay.Replay;

/** A real search's decisions, with all binary clauses in their own lists or in the watch lists. */
@State(Scope.Thread)
public class BinaryClauses {
  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public ConflictRule rule;

  @Param({"false", "true"})
  public boolean watched;

  private Replay replay;
  private int[][] sequences;

  @Setup
  public void record() throws IOException {
    Workload workload = new Workload(instance, agents, rule);
    sequences = workload.recordSearch();
    replay = workload.refutation(new Instruments(false, watched));
  }

  @Benchmark
  public long propagate() {
    return Workload.replay(replay, sequences);
  }
}
