package shunt.bench.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import shunt.mapf.AtMostOne;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Problem;

/** The case that docs/strength.md draws: two agents on two cells, each already on its goal. */
class SmallestCaseTest {
  private static Question onTwoCells(ConflictRule rule, int slack) {
    Instance instance = Instance.on(Grid.of("..")).agent(0, 0).agent(1, 1).build();
    return new Question(Problem.whole(instance, rule), slack);
  }

  private static Literals derive(Contender contender, Question question) {
    return contender.on(question).derive(List.of()).orElseThrow();
  }

  @Test
  void positionsRuleOutAStepThatShiftsLeaveOpen() {
    Question question = onTwoCells(ConflictRule.FOLLOW, 2);
    Node step = new Node(0, 1, 1);
    assertFalse(new Truth(question).extend(List.of(step)));
    assertTrue(rulesOut(new Contender(Encoding.DEFAULT, AtMostOne.NATIVE), question, step));
    for (AtMostOne way : List.of(AtMostOne.NATIVE, AtMostOne.BITWISE)) {
      Contender shift = new Contender(Encoding.SHIFT, way);
      assertTrue(rulesOut(new Contender(Encoding.POSITIONS, way), question, step));
      assertFalse(rulesOut(shift, question, step));
      assertTrue(shift.on(question).learn(List.of(step)).isPresent());
    }
  }

  private static boolean rulesOut(Contender contender, Question question, Node node) {
    return derive(contender, question).stream()
        .anyMatch(
            literal ->
                !Literals.isPositive(literal) && Literals.node(literal) == question.number(node));
  }

  /** Two agents need two cells, and there they have a plan only if both are on their goals. */
  @Test
  void withLessSlackEveryEncodingDerivesEverything() {
    for (ConflictRule rule : ConflictRule.values()) {
      for (int slack = 0; slack < 2; slack++) {
        Question question = onTwoCells(rule, slack);
        for (Contender contender : Contender.ALL) {
          assertEquals(question.nodes.size(), derive(contender, question).size());
        }
      }
    }
  }
}
