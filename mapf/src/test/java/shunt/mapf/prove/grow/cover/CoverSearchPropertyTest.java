package shunt.mapf.prove.grow.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shunt.mapf.certificate.rules.Rejection;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.certificate.sum.Argument;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.prove.cores.Core;

class CoverSearchPropertyTest {
  private static final int AGENTS = 12;
  private static final int GROUP = 4;
  private static final int LONGEST = 3;
  private static final int NO_COVER = AGENTS * LONGEST + 1;

  @Property(tries = 200, seed = "2")
  void agreesWithEnumeration(@ForAll long seed) {
    List<Core> cores = randomCores(new Random(seed));
    int[] longest = new int[AGENTS];
    Arrays.fill(longest, LONGEST);
    int optimum = leastTotal(cores, longest, new int[AGENTS], 0, NO_COVER);
    assertNull(CoverSearch.leastTotal(AGENTS, cores, optimum, work -> {}));
    for (long upperBound : new long[] {optimum + 1, optimum + 5, Long.MAX_VALUE}) {
      int[] delays = CoverSearch.leastTotal(AGENTS, cores, upperBound, work -> {});
      assertEquals(optimum, Arrays.stream(delays).sum());
      assertTrue(cores.stream().allMatch(core -> core.isMetBy(delays)));
    }
    for (long known : new long[] {0, optimum - 1, optimum, optimum + 3}) {
      long before = 0;
      for (long effort = 1; effort < 1 << 16; effort *= 4) {
        long bound = CoverSearch.bound(AGENTS, cores, known, effort, work -> {});
        assertTrue(before <= bound && bound <= optimum);
        before = bound;
      }
      assertEquals(optimum, CoverSearch.bound(AGENTS, cores, known, Long.MAX_VALUE, work -> {}));
    }
  }

  /** The checker follows the proof on the cores as they are cut, and not one step further. */
  @Property(tries = 200, seed = "3")
  void provesEachBoundThatItFindsWithNoMoreWork(@ForAll long seed) {
    Random random = new Random(seed);
    int agents = 6 + random.nextInt(40);
    List<Core> cores = new ArrayList<>();
    for (int left = agents * (1 + random.nextInt(5)); left > 0; left--) {
      int first = random.nextInt(agents - 5);
      int[] members =
          random
              .ints(first, first + 6)
              .distinct()
              .limit(random.nextInt(30) == 0 ? 1 : 2 + random.nextInt(2))
              .toArray();
      int[] delays = random.ints(members.length, 0, random.nextInt(8) == 0 ? 40 : 3).toArray();
      cores.add(new Core(members, delays));
    }
    long[] work = new long[2];
    long effort = 1L << (8 + random.nextInt(16));
    long least = CoverSearch.bound(agents, cores, 0, Long.MAX_VALUE, ticks -> {});
    long known = random.nextBoolean() ? 0 : least + 1 - random.nextInt(5);
    long bound = CoverSearch.bound(agents, cores, known, effort, ticks -> work[0] += ticks);
    CoverProof proof = CoverSearch.proof(agents, cores, bound, ticks -> work[1] += ticks);
    assertTrue(work[1] <= 2 * work[0], () -> Arrays.toString(work));
    List<DelayCore> cut = new ArrayList<>();
    for (Core core : cores) {
      List<DelayCore.Member> members = new ArrayList<>();
      for (int i = 0; i < core.size(); i++) {
        int delay = Math.min(core.delay(i), proof.longestDelays()[core.agent(i)]);
        members.add(new DelayCore.Member(core.agent(i), delay));
      }
      cut.add(new DelayCore(members));
    }
    Instance instance = CrowdedInstances.onSquare(8, agents, 0);
    World world = new World(instance, ConflictRule.SWAP, AtGoal.STAY, () -> false);
    Argument.check(world, cut, proof.steps(), bound, Argument.Listener.NONE);
    long tooMuch = least + 1;
    assertThrows(
        Rejection.class,
        () -> Argument.check(world, cut, proof.steps(), tooMuch, Argument.Listener.NONE));
  }

  @Test
  void findsNothingOnceACoreIsEmpty() {
    List<Core> cores = List.of(new Core(new int[0], new int[0]));
    assertNull(CoverSearch.leastTotal(2, cores, Long.MAX_VALUE, work -> {}));
    assertEquals(CoverSearch.NO_COVER, CoverSearch.bound(2, cores, 0, 0, work -> {}));
  }

  /** Most cores keep to one group of agents, so that regions fall into parts and join again. */
  private static List<Core> randomCores(Random random) {
    List<Core> cores = new ArrayList<>();
    int strays = 2 + random.nextInt(20);
    for (int left = 10 + random.nextInt(50); left > 0; left--) {
      int span = random.nextInt(strays) == 0 ? AGENTS : GROUP;
      int first = span * random.nextInt(AGENTS / span);
      int[] agents =
          random.ints(first, first + span).distinct().limit(2 + random.nextInt(2)).toArray();
      cores.add(new Core(agents, random.ints(agents.length, 0, LONGEST).toArray()));
    }
    Collections.shuffle(cores, random);
    return cores;
  }

  /** Tries every delay of the agents from {@code next} on, for a total below {@code best}. */
  private static int leastTotal(List<Core> cores, int[] longest, int[] delays, int next, int best) {
    int total = Arrays.stream(delays, 0, next).sum();
    if (total >= best || cores.stream().anyMatch(core -> isViolated(core, delays, next))) {
      return best;
    }
    if (next == AGENTS) {
      return total;
    }
    int least = best;
    for (delays[next] = 0; delays[next] <= longest[next]; delays[next]++) {
      least = leastTotal(cores, longest, delays, next + 1, least);
    }
    return least;
  }

  private static boolean isViolated(Core core, int[] delays, int assigned) {
    for (int i = 0; i < core.size(); i++) {
      if (core.agent(i) >= assigned || delays[core.agent(i)] > core.delay(i)) {
        return false;
      }
    }
    return true;
  }
}
