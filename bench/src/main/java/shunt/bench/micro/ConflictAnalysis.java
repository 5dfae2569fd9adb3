package shunt.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.model.ConflictRule;
import shunt.sat.replay.Replay;

/**
 * Learns and minimises the clause of one conflict of a real search. Calls take the trace's
 * conflicts in turn, so the time is their mean.
 */
@State(Scope.Thread)
public class ConflictAnalysis {
  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public ConflictRule rule;

  private Replay[] searches;
  private int turn;

  @Setup
  public void search() throws IOException {
    searches = new Workload(instance, agents, rule).stopAtConflicts();
  }

  @Benchmark
  public int analyze() {
    turn = turn + 1 == searches.length ? 0 : turn + 1;
    return searches[turn].analyze();
  }
}
