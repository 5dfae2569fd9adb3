package shunt.mapf.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Roadmap;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.SmallInstances;

class ObstructionsPropertyTest {
  @Property(tries = 1200, seed = "8")
  void refutesOnlyWhatHasNoPlanAndAllOfThatOnTwoWayLines(
      @ForAll long seed,
      @ForAll ConflictRule rule,
      @ForAll AtGoal atGoal,
      @ForAll boolean ring,
      @ForAll boolean twoWay) {
    Random random = new Random(seed);
    int length = 3 + random.nextInt(5);
    int shift = random.nextInt(length);
    Roadmap.Builder line = Roadmap.builder();
    for (int v = 0; v < length; v++) {
      line.vertex("v" + (v + shift) % length);
    }
    for (int v = ring ? 0 : 1; v < length; v++) {
      String from = "v" + (v + length - 1) % length;
      line = twoWay || random.nextBoolean() ? line.edge(from, "v" + v) : line.arc(from, "v" + v);
    }
    Instance instance = SmallInstances.populate(line.build(), random);

    boolean refuted =
        Obstructions.inOrder(new Components(instance).problems(rule, atGoal).get(0)).isPresent();

    boolean unsolvable = new Exhaustive(instance, rule, atGoal).makespan().isEmpty();
    assertTrue(unsolvable || !refuted);
    Draws.atLeast(100, "refuted", refuted);
    Draws.atLeast(15, "refuted though agents vanish", refuted && atGoal == AtGoal.VANISH);
    Draws.atLeast(100, "solvable", !unsolvable);
    if (twoWay && rule == ConflictRule.SWAP) {
      assertEquals(unsolvable, refuted);
    }
  }

  @Example
  void aSharedGoalObstructsOnlyAgentsThatStay() {
    Instance instance = Instance.on(Grid.of("...")).agent(0, 1).agent(2, 1).build();
    Components components = new Components(instance);
    assertTrue(Obstructions.amongGoals(instance, components, AtGoal.STAY).isPresent());
    assertTrue(Obstructions.amongGoals(instance, components, AtGoal.VANISH).isEmpty());
  }
}
