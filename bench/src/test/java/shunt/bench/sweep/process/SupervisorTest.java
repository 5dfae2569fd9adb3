package shunt.bench.sweep.process;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 50, unit = SECONDS)
class SupervisorTest {
  private static final long GIGABYTE = 1 << 20;
  private static final String FILL_40_MB = "dd if=/dev/zero bs=40M count=1";

  @Test
  void aPeakTooBriefToBeSampledIsMeasured() throws Exception {
    assumeTrue(Supervisor.create().measuresExactly(), "GNU time is not installed");
    try (Scratch scratch = new Scratch()) {
      Exit exit = run(FILL_40_MB + " of=/dev/null; exit 7", scratch, 40, GIGABYTE);
      assertEquals(Exit.Cause.ITSELF, exit.cause());
      assertEquals(7, exit.code());
      long megabytes = exit.peakKilobytes().orElseThrow() / 1024;
      assertTrue(megabytes >= 40 && megabytes < 60, megabytes + " MB");
    }
  }

  @Test
  void theMemoryCapCountsAllProcessesTogether() throws Exception {
    String holder = FILL_40_MB + " | sleep 100";
    try (Scratch scratch = new Scratch()) {
      assertEquals(Exit.Cause.MEMORY, run(holder + " & " + holder, scratch, 40, 70_000).cause());
    }
  }

  @Test
  void theTimeCapKillsChildrenToo() throws Exception {
    try (Scratch scratch = new Scratch()) {
      Exit exit = run("trap '' TERM; sleep 100 & echo $!; wait", scratch, 1, GIGABYTE);
      assertEquals(Exit.Cause.TIME, exit.cause());
      Processes.awaitDeath(Long.parseLong(Files.readString(scratch.output()).strip()));
    }
  }

  private static Exit run(String script, Scratch scratch, double seconds, long kilobytes)
      throws Exception {
    return Supervisor.create().run(List.of("sh", "-c", script), scratch, seconds, kilobytes);
  }
}
