package shunt.mapf.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** The oracle itself, on cases worked out on paper. */
class ExhaustiveTest {
  private static final Grid CORRIDOR = Grid.of("....");

  private static OptionalLong cost(Instance instance, ConflictRule rule, AtGoal atGoal) {
    return new Exhaustive(instance, rule, atGoal).sumOfCosts();
  }

  @Test
  void agentsThatVanishTakeTurnsOnASharedGoal() {
    Instance instance = Instance.on(CORRIDOR).agent(0, 1).agent(2, 1).agent(3, 1).build();
    assertEquals(OptionalLong.empty(), cost(instance, ConflictRule.SWAP, AtGoal.STAY));
    assertEquals(OptionalLong.of(1 + 2 + 3), cost(instance, ConflictRule.SWAP, AtGoal.VANISH));
    assertEquals(OptionalLong.of(1 + 3 + 5), cost(instance, ConflictRule.FOLLOW, AtGoal.VANISH));
  }

  @Test
  void anAgentOnItsGoalHoldsItAtTimeZero() {
    Instance instance = Instance.on(CORRIDOR).agent(0, 2).agent(1, 1).build();
    assertEquals(OptionalLong.of(2), cost(instance, ConflictRule.SWAP, AtGoal.VANISH));
    assertEquals(OptionalLong.of(3), cost(instance, ConflictRule.FOLLOW, AtGoal.VANISH));
  }

  @Test
  void agentsThatMustCrossStillCannot() {
    Instance instance = Instance.on(CORRIDOR).agent(0, 3).agent(3, 0).build();
    assertEquals(OptionalLong.empty(), cost(instance, ConflictRule.SWAP, AtGoal.VANISH));
  }
}
