package shunt.mapf.certificate.cores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shunt.mapf.certificate.Deadlines;
import shunt.mapf.certificate.rules.World;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;

class CoreCheckerPropertyTest {
  /** Raises delays one by one until the core turns false, so every answer is near the edge. */
  @Property(tries = 250, seed = "1")
  void agreesWithJointSearchOnBothSidesOfTheEdge(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Random random = new Random(seed);
    Instance instance = Oracle.solvable(rule, atGoal, () -> SmallInstances.any(random, atGoal));
    World world = new World(instance, rule, atGoal, () -> false);
    CoreChecker checker = new CoreChecker(world);
    Deadlines oracle = new Deadlines(instance, rule, atGoal);
    int[] delays = new int[instance.agents().size()];
    for (int tries = 0; tries < 8; tries++) {
      int[] raised = delays.clone();
      raised[random.nextInt(raised.length)] += tries == 0 ? 0 : random.nextInt(4) == 0 ? 5 : 1;
      DelayCore core = core(raised);
      boolean holds = oracle.holds(core);
      assertEquals(holds, checker.holds(core), core::toString);
      assertEquals(holds, engineRefutes(world, core, true), core::toString);
      assertEquals(holds, engineRefutes(world, core, false), core::toString);
      delays = holds ? raised : delays;
    }
  }

  /** The first agent has a long delay, and the others soon rest on their goals. */
  @Property(tries = 300, seed = "3")
  void leadsDropExactlyThePathsThatRunIntoARestingAgent(
      @ForAll long seed, @ForAll ConflictRule rule) {
    Random random = new Random(seed);
    Instance instance = SmallInstances.solvable(random, rule);
    World world = new World(instance, rule, AtGoal.STAY, () -> false);
    int[] delays = random.ints(instance.agents().size(), 0, 4).toArray();
    delays[0] += 5;
    DelayCore core = core(delays);
    List<DelayCore.Member> members = core.members();
    boolean holds = new Deadlines(instance, rule, AtGoal.STAY).holds(core);
    assertEquals(holds, new CoreChecker(world).holds(core), core::toString);

    Finder finder = new Finder(world);
    if (Walls.stopOne(world, members, finder)) {
      return;
    }
    Diagram plain = Diagram.ofAll(world, members, finder).get(0);
    boolean[] taken = new boolean[plain.size()];
    for (DelayCore.Member other : members.subList(1, members.size())) {
      int closes = (int) world.deadline(other) - (rule == ConflictRule.FOLLOW ? 1 : 0);
      for (int node = plain.first(Math.max(0, closes)); node < plain.size(); node++) {
        taken[node] |= plain.place(node) == world.goal(other.agent());
      }
    }
    Diagram led =
        Diagram.ofAll(
                world,
                members,
                Long.MAX_VALUE,
                member -> Walls.leads(world, member, members),
                finder)
            .get(0);
    Draws.atLeast(50, "narrowed", led.size() < plain.size());
    assertEquals(placesByTime(plain.without(taken)), placesByTime(led), core::toString);
  }

  /** The layers are wider than a word of the pair tables. */
  @Test
  void settlesARectangleCrossingWithoutSearch() {
    Instance instance =
        Instance.on(Grid.of(150, 150, (x, y) -> true))
            .agent(0, 1, 149, 148)
            .agent(1, 0, 148, 149)
            .build();
    CoreChecker checker = checker(instance);
    assertTrue(checker.holds(core(0, 0)));
    assertFalse(checker.holds(core(0, 1)));
  }

  @Test
  void findsACoreWithAHugeDelayFalseAtOnce() {
    Instance instance =
        Instance.on(Grid.of(".....", "@@.@@")).agent(0, 0, 4, 0).agent(4, 0, 0, 0).build();
    assertTrue(checker(instance).holds(core(0, 100)));
    assertFalse(checker(instance).holds(core(1, 1_000_000_000)));
    assertFalse(checker(instance).holds(core(Integer.MAX_VALUE, Integer.MAX_VALUE)));
  }

  @Property(tries = 40, seed = "2")
  void transposesTablesOfAnyShape(@ForAll long seed) {
    Random random = new Random(seed);
    BitMatrix table = BitMatrix.full(1 + random.nextInt(140), 1 + random.nextInt(140));
    for (int i = 0; i < table.rows * table.columns; i++) {
      table.clear(random.nextInt(table.rows), random.nextInt(table.columns));
    }
    BitMatrix turned = table.transposed();
    for (int row = 0; row < table.rows; row++) {
      for (int column = 0; column < table.columns; column++) {
        assertEquals(table.get(row, column), turned.get(column, row));
      }
    }
  }

  private static List<List<Integer>> placesByTime(Diagram diagram) {
    return IntStream.rangeClosed(0, diagram.horizon())
        .mapToObj(time -> IntStream.range(diagram.first(time), diagram.first(time + 1)))
        .map(nodes -> nodes.map(diagram::place).sorted().boxed().toList())
        .toList();
  }

  private static CoreChecker checker(Instance instance) {
    return new CoreChecker(new World(instance, ConflictRule.SWAP, AtGoal.STAY, () -> false));
  }

  private static boolean engineRefutes(World world, DelayCore core, boolean trimmed) {
    Finder[] finders = {new Finder(world), new Finder(world)};
    List<Diagram> diagrams = Diagram.ofAll(world, core.members(), finders[0]);
    Encoding encoding = new Encoding(world, diagrams, finders, trimmed);
    return new Attempt(world, encoding).refutes(Long.MAX_VALUE);
  }

  private static DelayCore core(int... delays) {
    return new DelayCore(
        IntStream.range(0, delays.length)
            .mapToObj(a -> new DelayCore.Member(a, delays[a]))
            .toList());
  }
}
