package shunt.mapf.prove.prices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.jobs.Task;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.problem.Problem;

class PriceJobTest {
  private static final long WORK = 10_000_000;

  @Example
  void takesItsShareOnlyInACrowd() {
    assertTrue(workBesideAStuckProver(CrowdedInstances.onSquare(20, 300, 1)) > WORK);
    assertTrue(workBesideAStuckProver(CrowdedInstances.onSquare(32, 150, 1)) < WORK * 0.03);
  }

  private static long workBesideAStuckProver(Instance instance) {
    Problem problem = Problem.whole(instance, ConflictRule.SWAP);
    Tally tally = new Tally();
    Scoreboard board =
        Oracle.runAlone(problem, task -> runBeside(task, WORK), Goal.SUM_OF_COSTS, tally, 1);
    board
        .evidence(0)
        .ifPresent(
            evidence ->
                assertEquals(
                    board.lowerBound(0),
                    Market.inSteps(PlainBills.scaledBound(problem, (PriceBound) evidence))));
    return tally.snapshot().getOrDefault("priceWork", 0L);
  }

  private static void runBeside(Task task, long work) {
    task.startBeside(new PriceJob(1));
    while (task.spent() < work) {
      task.spend(100_000);
    }
    task.refute("the test is over");
  }
}
