package shunt.mapf.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.problem.Problem;

class SchedulerTest {
  private final Scoreboard board =
      new Scoreboard(
          List.of(Problem.whole(CrowdedInstances.onSquare(4, 2, 0), ConflictRule.SWAP)),
          Goal.SUM_OF_COSTS,
          1);

  /** The first job keeps its thread until the second has run. */
  @Test
  @Timeout(60)
  void startsAJobBesideARunningOneOnAFreeThread() throws InterruptedException {
    Scheduler scheduler = new Scheduler(2, new Tally());
    Semaphore started = new Semaphore(0);
    List<Problem> seen = new ArrayList<>();
    scheduler.add(
        task -> {
          task.startBeside(
              other -> {
                seen.add(other.problem());
                started.release();
              });
          started.acquireUninterruptibly();
        },
        board,
        0,
        0);
    scheduler.runAll();
    assertNull(scheduler.failure());
    assertEquals(board.problems(), seen);
  }

  @Test
  void makesAJobStartedBesideWaitForTheOnlyThread() throws InterruptedException {
    Scheduler scheduler = new Scheduler(1, new Tally());
    List<String> order = new ArrayList<>();
    scheduler.add(
        task -> {
          task.startBeside(other -> order.add("second"));
          order.add("first");
        },
        board,
        0,
        0);
    scheduler.runAll();
    assertEquals(List.of("first", "second"), order);
  }
}
