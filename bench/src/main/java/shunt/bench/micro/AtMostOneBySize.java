package shunt.bench.micro;

import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.AtMostOne;
import shunt.mapf.prove.paper.amo.AtMostOneEncoder;
import shunt.sat.SatSolver;
import shunt.sat.replay.Replay;

/** Makes one member true in each of many at-most-one constraints, with 16,384 members in all. */
@State(Scope.Thread)
public class AtMostOneBySize {
  private static final int MEMBERS = 1 << 14;

  @Param public AtMostOne amo;

  @Param({"4", "16", "64"})
  public int size;

  private Replay replay;
  private int[] decisions;

  @Setup
  public void encode() {
    SatSolver solver = new SatSolver();
    Random random = new Random(1);
    decisions = new int[MEMBERS / size];
    for (int i = 0; i < decisions.length; i++) {
      int[] members = new int[size];
      Arrays.setAll(members, unused -> solver.newVariable());
      AtMostOneEncoder.of(amo).write(solver, members);
      decisions[i] = members[random.nextInt(size)];
    }
    replay = Replay.of(solver);
  }

  @Benchmark
  public long propagate() {
    return replay.propagate(decisions);
  }
}
