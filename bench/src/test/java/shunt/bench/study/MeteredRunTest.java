package shunt.bench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import shunt.bench.study.Measurement.RunKey;
import shunt.mapf.MapfSolver;
import shunt.mapf.Result;
import shunt.mapf.model.ConflictRule;

class MeteredRunTest {
  private static Measurement take(Subject subject, Setting setting, long ticks)
      throws InterruptedException {
    return MeteredRun.take(new RunKey(subject, 1, setting), new Limit.Work(ticks));
  }

  @Test
  void aRunIsCutOffJustPastItsBudgetAndAlwaysInOnePlace() throws InterruptedException {
    Subject hard = Subject.warehouse(14, ConflictRule.FOLLOW);
    long budget = 3 * MeteredRun.TURN;
    Measurement first = take(hard, Setting.BASELINE, budget);
    assertFalse(first.finished());
    long beyond = first.effort().work() - budget;
    assertTrue(beyond >= 0 && beyond < MeteredRun.TURN, "" + beyond);
    // The study takes the shares from a second run, so counting them must not change the search.
    Measurement second = take(hard, Setting.TWO_PHASE_STATS, budget);
    assertEquals(first.effort().work(), second.effort().work());
    assertEquals(first.effort().propagations(), second.effort().propagations());
  }

  @Test
  void aRunWithinItsBudgetIsTheSolversOwn() throws InterruptedException {
    Subject easy = Subject.warehouse(6, ConflictRule.SWAP);
    Measurement run = take(easy, Setting.BASELINE, Long.MAX_VALUE);
    Result result = new MapfSolver(Setting.BASELINE.options()).solve(easy.instance(1));
    assertTrue(run.finished());
    assertEquals(result.lowerBound(), run.cost());
    assertEquals(result.statistics().get("propagations"), run.effort().propagations());
    assertTrue(run.effort().firstPhase().orElseThrow() < run.effort().work());
  }
}
