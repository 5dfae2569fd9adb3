package shunt.mapf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Roadmap;
import shunt.mapf.oracle.CrowdedInstances;

class MapfSolverTest {
  /** Far beyond a proof of optimality. */
  private static final Instance HARD = CrowdedInstances.onSquare(14, 120, 1);

  private static Result solve(Instance.Builder instance) {
    return new MapfSolver(SolveOptions.defaults()).solve(instance.build());
  }

  private static void assertUnsolvable(String reason, Instance.Builder instance) {
    Result result = solve(instance);
    assertEquals(Status.UNSOLVABLE, result.status());
    assertEquals(reason, result.reason().orElseThrow());
  }

  @Test
  void saysWhyNoPlanExists() {
    assertUnsolvable(
        "agents 0 and 1 share the goal (2,0)",
        Instance.on(Grid.of("...")).agent(0, 0, 2, 0).agent(1, 0, 2, 0));
    assertUnsolvable(
        "agent 0 cannot reach its goal (2,0) from (0,0)",
        Instance.on(Grid.of(".@.")).agent(0, 0, 2, 0));
    assertUnsolvable(
        "agent 0 cannot reach its goal a from b",
        Instance.on(Roadmap.builder().arc("a", "b").build()).agent("b", "a"));
    assertUnsolvable(
        "agents 0 and 1 would have to pass each other in a corridor with no side cell",
        Instance.on(Grid.of(".".repeat(5000))).agent(0, 0, 4999, 0).agent(4999, 0, 0, 0));
    assertUnsolvable(
        "agents 0, 1 and 2 would have to change their order on a ring",
        Instance.on(Grid.of("...", ".@.", "..."))
            .agent(0, 0, 1, 0)
            .agent(1, 0, 0, 0)
            .agent(2, 2, 2, 2));
    // One free cell in a T: it can be at four places, and no two agents ever trade theirs.
    assertUnsolvable(
        "agents 0, 1, 2 cannot all reach their goals: the configurations open to them were exhausted",
        Instance.on(Grid.of("...", "@.@")).agent(0, 0, 2, 0).agent(2, 0, 0, 0).agent(1, 0, 1, 0));
  }

  @Test
  void noAgentsCostNothing() {
    for (Objective objective : Objective.values()) {
      Result result =
          new MapfSolver(SolveOptions.builder().objective(objective).build())
              .solve(Instance.on(Grid.of(".")).build());
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(0, result.plan().orElseThrow().sumOfCosts());
    }
  }

  @Test
  void solvesComponentsApart() {
    Grid rooms = Grid.of(6 * 200, 2, (x, y) -> x % 6 < 5 && (y == 0 || x % 6 == 2));
    Instance.Builder instance = Instance.on(rooms);
    for (int x = 0; x < rooms.width(); x += 6) {
      instance.agent(x, 0, x + 4, 0).agent(x + 4, 0, x, 0);
    }
    Result result =
        new MapfSolver(SolveOptions.builder().threads(2).build()).solve(instance.build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(200 * 11, result.plan().orElseThrow().sumOfCosts());
    assertEquals(200, result.statistics().get("components"));
  }

  @ParameterizedTest
  @EnumSource
  void aCancelledRunKeepsItsPlanAndBound(ConflictRule rule) {
    Cancellation cancellation = new Cancellation();
    List<Progress> heard = new ArrayList<>();
    Result result =
        new MapfSolver(SolveOptions.builder().conflicts(rule).build())
            .solve(
                HARD,
                progress -> {
                  heard.add(progress);
                  progress.cost().ifPresent(cost -> cancellation.cancel());
                },
                cancellation);
    assertEquals(Status.FEASIBLE, result.status());
    assertFalse(result.meetsSuboptimality());
    Progress last = heard.get(heard.size() - 1);
    assertEquals(last.lowerBound(), result.lowerBound().orElseThrow());
    assertTrue(last.lowerBound() < result.plan().orElseThrow().sumOfCosts());
  }

  @Test
  void noTimeAndAnInterruptGiveNoPlan() {
    Result late =
        new MapfSolver(SolveOptions.builder().timeLimit(Duration.ZERO).build()).solve(HARD);
    assertEquals("UNKNOWN: the time limit was reached", late.toString());
    Thread.currentThread().interrupt();
    Result interrupted = new MapfSolver(SolveOptions.defaults()).solve(HARD);
    assertTrue(Thread.interrupted());
    assertEquals("UNKNOWN: interrupted", interrupted.toString());
  }

  /** The ratio needs both the prover and the improver, so their turns must repeat too. */
  @Test
  void runsSideBySideStopAtTheRatioWithTheSamePlan() {
    MapfSolver solver = new MapfSolver(SolveOptions.builder().suboptimality(1.2).build());
    Instance instance = CrowdedInstances.onSquare(14, 90, 2);
    CompletableFuture<Result> other = CompletableFuture.supplyAsync(() -> solver.solve(instance));
    Result result = solver.solve(instance);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.meetsSuboptimality());
    assertTrue(result.plan().orElseThrow().sumOfCosts() <= 1.2 * result.lowerBound().orElseThrow());
    assertEquals(result.plan(), other.join().plan());
    assertEquals(result.statistics(), other.join().statistics());
  }

  @Test
  void aListenersExceptionEndsTheRun() {
    MapfSolver solver = new MapfSolver(SolveOptions.defaults());
    assertThrows(
        ArithmeticException.class,
        () ->
            solver.solve(
                HARD,
                progress -> {
                  throw new ArithmeticException();
                },
                new Cancellation()));
  }

  @Test
  void aFullHeapReturnsThePlanAndSaysHowToGiveMore() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Starved.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertTrue(output.matches("FEASIBLE, sum of costs \\d+: out of memory.*-Xmx1g.*\\R"), output);
  }

  static final class Starved {
    public static void main(String[] args) {
      System.out.println(
          new MapfSolver(SolveOptions.defaults()).solve(CrowdedInstances.onSquare(60, 900, 3)));
    }
  }
}
