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
  @Example
  void worksAsMuchAsTheProverInACrowd() {
    assertTrue(shareBesideAStuckProver(CrowdedInstances.onSquare(20, 300, 1), 15_000_000) > 0.5);
  }

  @Example
  void leavesTheWorkToTheProverWhereAProofMayCome() {
    assertTrue(shareBesideAStuckProver(CrowdedInstances.onSquare(32, 150, 1), 300_000_000) < 0.03);
  }

  private static double shareBesideAStuckProver(Instance instance, long work) {
    Problem problem = Problem.whole(instance, ConflictRule.SWAP);
    Tally tally = new Tally();
    Scoreboard board =
        Oracle.runAlone(problem, task -> runBeside(task, work), Goal.SUM_OF_COSTS, tally, 1);
    PriceBound prices = (PriceBound) board.evidence(0).orElseThrow();
    assertEquals(board.lowerBound(0), Market.inSteps(PlainBills.scaledBound(problem, prices)));
    return (double) tally.snapshot().getOrDefault("priceWork", 0L) / (double) work;
  }

  private static void runBeside(Task task, long work) {
    task.startBeside(new PriceJob(1));
    while (task.spent() < work) {
      task.spend(100_000);
    }
    task.refute("the test is over");
  }
}
