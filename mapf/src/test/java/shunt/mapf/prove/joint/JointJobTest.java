package shunt.mapf.prove.joint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.MapfSolver;
import shunt.mapf.Result;
import shunt.mapf.SolveOptions;
import shunt.mapf.Status;
import shunt.mapf.jobs.Goal;
import shunt.mapf.jobs.Job;
import shunt.mapf.jobs.Scoreboard;
import shunt.mapf.jobs.Tally;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.CrowdedInstances;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.joint.GroupBounds.Group;
import shunt.mapf.validator.PlanValidator;

class JointJobTest {
  private static final Job BY_GROUPS = task -> new Grouping(task).searchIndependentGroups();

  @Property(tries = 1000, seed = "21")
  void agreesWithExhaustiveSearch(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal, @ForAll boolean whole) {
    Instance instance = SmallInstances.any(new Random(seed), atGoal);
    Problem problem = Problem.whole(instance, rule, atGoal);
    if (problem.shortestMakespan() == Distances.UNREACHABLE) {
      return;
    }
    Exhaustive exhaustive = new Exhaustive(instance, rule, atGoal);
    OptionalLong makespan = exhaustive.makespan();
    Map<Goal, OptionalLong> optima = new LinkedHashMap<>();
    optima.put(Goal.MAKESPAN, makespan);
    optima.put(Goal.SUM_OF_COSTS, exhaustive.sumOfCosts());
    Draws.atLeast(50, "no plan", makespan.isEmpty());
    if (Draws.atLeast(400, "a plan", makespan.isPresent())) {
      int deadline = (int) makespan.getAsLong();
      optima.put(Goal.sumOfCostsBy(deadline), exhaustive.sumOfCostsBy(deadline));
    }
    optima.forEach(
        (goal, optimum) -> {
          Scoreboard board = Oracle.runAlone(problem, whole ? new JointJob() : BY_GROUPS, goal);
          assertEquals(optimum.isEmpty(), board.refutation().isPresent());
          assertEquals(optimum, board.progress().cost());
          if (optimum.isPresent()) {
            assertEquals(optimum.getAsLong(), board.lowerBound(0));
            assertEquals(
                List.of(),
                PlanValidator.check(instance, board.plan(0).orElseThrow(), rule, atGoal));
            checkEvidence(instance, atGoal, board);
          }
        });
  }

  private static void checkEvidence(Instance instance, AtGoal atGoal, Scoreboard board) {
    Problem problem = board.problems().get(0);
    boolean makespan = board.goal().isMakespan();
    List<Group> groups = board.evidence(0).map(e -> ((GroupBounds) e).groups()).orElse(List.of());
    long bound = makespan ? problem.shortestMakespan() : problem.shortestSum();
    Set<Integer> seen = new HashSet<>();
    for (Group group : groups) {
      Instance.Builder part = Instance.on(instance.graph());
      for (int member : group.agents()) {
        assertTrue(seen.add(member));
        Agent agent = instance.agents().get(member);
        part.agent(agent.start(), agent.goal());
        bound -= makespan ? 0 : problem.shortest(member);
      }
      Exhaustive alone = new Exhaustive(part.build(), problem.rule(), atGoal);
      OptionalLong sum =
          board.goal().hasDeadline()
              ? alone.sumOfCostsBy(board.goal().deadline())
              : alone.sumOfCosts();
      assertTrue(group.least() <= (makespan ? alone.makespan() : sum).orElseThrow());
      bound = makespan ? Math.max(bound, group.least()) : bound + group.least();
    }
    assertEquals(bound, board.lowerBound(0));
  }

  @Example
  void solvesSixAgentsOnNineCells() {
    Instance pocket =
        Instance.on(Grid.of("...@", ".@..", "...@"))
            .agent(0, 0, 1, 2)
            .agent(1, 0, 2, 2)
            .agent(2, 0, 2, 1)
            .agent(2, 1, 2, 0)
            .agent(2, 2, 1, 0)
            .agent(1, 2, 0, 0)
            .build();
    assertTrue(assertSolvedByThisJob(pocket, 86).statistics().containsKey("jointWork"));
  }

  @Example
  void solvesATightPairBesideOtherAgents() {
    Grid grid = Grid.of(42, 12, (x, y) -> y != 1 || x == 1);
    Instance.Builder builder = Instance.on(grid).agent(40, 0, 41, 0);
    for (int y = 3; y < 12; y++) {
      builder.agent(5, y, 35, y);
    }
    assertSolvedByThisJob(builder.agent(41, 0, 40, 0).build(), 162 + 9 * 30);
  }

  private static Result assertSolvedByThisJob(Instance instance, long optimum) {
    Problem problem = Problem.whole(instance, ConflictRule.SWAP);
    Scoreboard board = Oracle.runAlone(problem, new JointJob(), Goal.SUM_OF_COSTS);
    assertEquals(OptionalLong.of(optimum), board.progress().cost());
    Result result = new MapfSolver(SolveOptions.defaults()).solve(instance);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(OptionalLong.of(optimum), result.lowerBound());
    return result;
  }

  @Example
  void givesUpSoonWhereAnotherJobLeads() {
    Problem problem = Problem.whole(CrowdedInstances.onSquare(16, 100, 1), ConflictRule.SWAP);
    Tally tally = new Tally();
    Job behind =
        task -> {
          task.raiseLowerBound(problem.shortestSum() + 50);
          new JointJob().run(task);
        };
    Scoreboard board = Oracle.runAlone(problem, behind, Goal.SUM_OF_COSTS, tally, 1);
    assertTrue(board.refutation().isEmpty());
    assertTrue(tally.snapshot().getOrDefault("jointWork", Long.MAX_VALUE) < 4_000_000);
  }
}
