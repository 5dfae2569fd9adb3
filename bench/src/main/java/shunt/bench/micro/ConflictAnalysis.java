package shunt.bench.micro;

import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.jobs.Instruments;
import shunt.mapf.model.ConflictRule;
import shunt.sat.replay.Replay;

/** Learns and minimises the clause of a real search's conflict, the deepest one sampled. */
@State(Scope.Thread)
public class ConflictAnalysis {
  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public ConflictRule rule;

  private Replay replay;

  @Setup
  public void descend() throws IOException {
    Workload workload = new Workload(instance, agents, rule);
    int[][] sequences = workload.recordSearch();
    Arrays.sort(sequences, (a, b) -> Integer.compare(b.length, a.length));
    replay = workload.refutation(Instruments.NONE);
    // Some conflicts needed learnt clauses, which the replay lacks.
    for (int[] decisions : sequences) {
      if (replay.descendToConflict(decisions)) {
        return;
      }
    }
    throw new IOException("no recorded conflict recurs; take more agents");
  }

  @Benchmark
  public int analyze() {
    return replay.analyze();
  }
}
