package shunt.mapf.cli.mapf;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import shunt.mapf.cli.process.Invocation;

@Timeout(60)
class EarlyStopTest {
  private final PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
  private final Invocation invocation = Invocation.embedded(nowhere, nowhere);

  @Test
  void onlyAPlanThatNeedsTheRestOfTheTimeStopsTheSearch() throws InterruptedException {
    try (EarlyStop stop = new EarlyStop(invocation, Duration.ofHours(1), 3)) {
      stop.expect(1_000_000);
      assertFalse(stop.isDue());
      assertFalse(invocation.stop().isCancelled());
      stop.expect(10_000_000_000L);
      while (!invocation.stop().isCancelled()) {
        Thread.sleep(5);
      }
      assertTrue(stop.fired());
    }
  }

  @Test
  void aSignalIsNotTakenForTheTimeLimit() {
    invocation.stop().cancel();
    try (EarlyStop stop = new EarlyStop(invocation, Duration.ZERO, 1)) {
      stop.run();
      assertFalse(stop.fired());
    }
  }
}
