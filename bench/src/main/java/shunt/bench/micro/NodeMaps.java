package shunt.bench.micro;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import org.agrona.collections.Long2LongHashMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.prove.paper.encoding.CompleteFormula;
import shunt.mapf.prove.paper.encoding.Positions;

/**
 * For each agent, a hash map from a time and a vertex to a number, which is added when it is first
 * asked for. The default prover finds its variables so. The keys are the positions that a real
 * search's decisions settle, in that order.
 */
@State(Scope.Thread)
public class NodeMaps {
  /** Whose maps they are. Agrona has none from long to int. */
  public enum Library {
    FASTUTIL,
    AGRONA
  }

  @Param(Workload.WAREHOUSE)
  public String instance;

  @Param("10")
  public int agents;

  @Param public Library library;

  private int[] owners;
  private long[] keys;

  @Setup
  public void record() throws IOException {
    Workload workload = new Workload(instance, agents, ConflictRule.SWAP);
    Tape tape = new Tape();
    CompleteFormula formula = workload.encode(Workload.USUAL, tape);
    Positions positions = formula.positions();
    int[] ownerOf = new int[tape.variables + 1];
    long[] keyOf = new long[tape.variables + 1];
    for (int agent = 0; agent < agents; agent++) {
      for (int time = 1; time <= positions.horizon(); time++) {
        for (int vertex = 0; vertex < formula.problem().topology().vertexCount(); vertex++) {
          int variable = positions.at(agent, vertex, time);
          if (variable != Positions.ABSENT) {
            ownerOf[variable] = agent;
            keyOf[variable] = ((long) time << 32) | vertex;
          }
        }
      }
    }
    int[] asked =
        Arrays.stream(workload.recordAssignments())
            .flatMapToInt(Arrays::stream)
            .map(Math::abs)
            .filter(variable -> variable < keyOf.length && keyOf[variable] != 0)
            .toArray();
    owners = Arrays.stream(asked).map(variable -> ownerOf[variable]).toArray();
    keys = Arrays.stream(asked).mapToLong(variable -> keyOf[variable]).toArray();
  }

  @Benchmark
  public long findOrAdd() {
    return switch (library) {
      case FASTUTIL -> onFastutil();
      case AGRONA -> onAgrona();
    };
  }

  private long onFastutil() {
    Long2IntOpenHashMap[] maps = new Long2IntOpenHashMap[agents];
    Arrays.setAll(maps, agent -> new Long2IntOpenHashMap());
    long sum = 0;
    for (int i = 0; i < keys.length; i++) {
      int number = maps[owners[i]].get(keys[i]);
      if (number == 0) {
        maps[owners[i]].put(keys[i], i + 1);
      }
      sum += number;
    }
    return sum;
  }

  private long onAgrona() {
    Long2LongHashMap[] maps = new Long2LongHashMap[agents];
    Arrays.setAll(maps, agent -> new Long2LongHashMap(0));
    long sum = 0;
    for (int i = 0; i < keys.length; i++) {
      long number = maps[owners[i]].get(keys[i]);
      if (number == 0) {
        maps[owners[i]].put(keys[i], i + 1);
      }
      sum += number;
    }
    return sum;
  }
}
