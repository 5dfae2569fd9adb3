package shunt.bench.micro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import shunt.mapf.AtMostOne;
import shunt.mapf.model.ConflictRule;
import shunt.sat.replay.Replay;

/** Times compare only if the cases of a benchmark reach the same result. */
class SameWorkTest {
  private static final int AGENTS = 10;

  private static Tape tape;
  private static int[][] sequences;
  private static int[][] assignments;

  @BeforeAll
  static void record() throws IOException {
    Workload workload = new Workload(Workload.WAREHOUSE, AGENTS, ConflictRule.SWAP);
    tape = workload.tape();
    sequences = workload.recordSearch();
    assignments = workload.recordAssignments();
  }

  @Test
  void everyAtMostOneImpliesWhatTheNativeOneDoes() {
    for (AtMostOne encoding : AtMostOne.values()) {
      Replay replay = Replay.of(tape.load(encoding));
      for (int i = 0; i < sequences.length; i++) {
        replay.propagate(sequences[i]);
        assertArrayEquals(shared(assignments[i]), shared(replay.assigned()), encoding.name());
      }
    }
  }

  private static int[] shared(int[] literals) {
    return Arrays.stream(literals).filter(l -> Math.abs(l) <= tape.variables).sorted().toArray();
  }

  @Test
  void everyArenaImpliesAsMuchAsTheEngine() {
    for (Arena.Store store : Arena.Store.values()) {
      ArenaPropagator propagator = Arena.propagator(tape, store);
      for (int i = 0; i < sequences.length; i++) {
        assertTrue(assignments[i].length > sequences[i].length);
        assertEquals(assignments[i].length, propagator.propagate(sequences[i]), store.name());
      }
    }
  }

  @Test
  void everyLibraryReadsTheSameLists() throws IOException {
    Set<Long> sums = new HashSet<>();
    for (WatchLists.Library library : WatchLists.Library.values()) {
      WatchLists lists = new WatchLists();
      lists.instance = Workload.WAREHOUSE;
      lists.agents = AGENTS;
      lists.library = library;
      lists.record();
      sums.add(lists.read());
    }
    assertEquals(1, sums.size());
    assertTrue(sums.iterator().next() > 0);
  }

  @Test
  void bothMapsFindTheSameNumbers() throws IOException {
    NodeMaps maps = new NodeMaps();
    maps.instance = Workload.WAREHOUSE;
    maps.agents = AGENTS;
    maps.record();
    maps.library = NodeMaps.Library.FASTUTIL;
    long sum = maps.findOrAdd();
    maps.library = NodeMaps.Library.AGRONA;
    assertEquals(sum, maps.findOrAdd());
    assertTrue(sum > 0);
  }
}
