package shunt.mapf.run;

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

  @Test
  void lendsNoMoreThreadsThanItHas() throws InterruptedException {
    Scheduler scheduler = new Scheduler(2, new Tally());
    List<Boolean> lent = new ArrayList<>();
    Semaphore done = new Semaphore(0);
    scheduler.add(
        task -> {
          lent.add(task.runBeside(done::acquireUninterruptibly));
          lent.add(task.runBeside(done::acquireUninterruptibly));
          done.release(2);
        },
        board,
        0,
        0);
    scheduler.runAll();
    assertNull(scheduler.failure());
    assertEquals(List.of(true, false), lent);
  }

  /** The minor job never ends by itself, so the borrower gets a thread only if it is held back. */
  @Test
  @Timeout(60)
  void takesTheThreadOfAMinorJobThatIsAhead() throws InterruptedException {
    Scheduler scheduler = new Scheduler(2, new Tally());
    Semaphore helped = new Semaphore(0);
    scheduler.add(
        task -> {
          task.setShare(0.1);
          while (true) {
            task.spend(1_000_000);
          }
        },
        board,
        0,
        0);
    scheduler.add(
        task -> {
          while (!task.runBeside(helped::release)) {
            Thread.onSpinWait();
          }
          scheduler.stop();
        },
        board,
        0,
        0);
    scheduler.runAll();
    assertNull(scheduler.failure());
    assertEquals(1, helped.availablePermits());
  }
}
