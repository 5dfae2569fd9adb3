package shunt.mapf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.CrowdedInstances;

/** What the program around the library does must not change a run. */
class HostProgramTest {
  /** Far beyond a proof of optimality. */
  private static final Instance HARD = CrowdedInstances.onSquare(14, 120, 1);

  /** The listener returns only once the search has ended, which nothing but the limit can cause. */
  @Test
  void theTimeLimitStopsTheSearchWhileTheListenerBlocks() {
    Set<Thread> others = Thread.getAllStackTraces().keySet();
    List<Progress> heard = new ArrayList<>();
    Result result =
        new MapfSolver(SolveOptions.builder().timeLimit(Duration.ofMillis(500)).build())
            .solve(
                HARD,
                progress -> {
                  heard.add(progress);
                  while (Thread.getAllStackTraces().keySet().stream()
                      .anyMatch(t -> t.getName().equals("shunt-run") && !others.contains(t))) {
                    LockSupport.parkNanos(20_000_000);
                  }
                },
                new Cancellation());
    assertTrue(heard.size() > 0);
    assertEquals("the time limit was reached", result.reason().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
  void anotherThreadsFailedAllocationIsNoFullHeap(String collector) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-Xmx400m", collector, "-cp", classes, Greedy.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals("interrupted after 3 failures", output.strip());
  }

  static final class Greedy {
    private static int failures;

    public static void main(String[] args) {
      Cancellation cancellation = new Cancellation();
      Result result =
          new MapfSolver(SolveOptions.defaults())
              .solve(
                  HARD,
                  progress -> {
                    while (failures < 3) {
                      CompletableFuture.runAsync(Greedy::overreach).join();
                      LockSupport.parkNanos(50_000_000);
                    }
                    cancellation.cancel();
                  },
                  cancellation);
      System.out.println(result.reason().orElseThrow() + " after " + failures + " failures");
    }

    private static void overreach() {
      try {
        System.out.println(new long[100_000_000].length);
      } catch (OutOfMemoryError expected) {
        failures++;
      }
    }
  }
}
