package shunt.mapf.prove.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shunt.mapf.SolveOptions;
import shunt.mapf.certificate.Certificates;
import shunt.mapf.certificate.content.Contents;
import shunt.mapf.jobs.Job;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.oracle.Draws;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.cores.CoreEvidence;
import shunt.mapf.prove.grow.GrowingProver;
import shunt.mapf.prove.grow.cover.CoverSearch;
import shunt.mapf.prove.joint.JointJob;

/** Sound jobs get their certificates accepted, and unsound ones are caught. */
class GroundsPropertyTest {
  private static final Job PROVER = GrowingProver.standard(0);

  @Property(tries = 120, seed = "1")
  void eachJobsOptimumIsAccepted(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll AtGoal atGoal) {
    Random random = new Random(seed);
    Instance instance = Oracle.solvable(rule, atGoal, () -> SmallInstances.any(random, atGoal));
    SolveOptions options = SolveOptions.builder().conflicts(rule).atGoal(atGoal).build();
    long optimum = new Exhaustive(instance, rule, atGoal).sumOfCosts().orElseThrow();
    long delay = optimum - Problem.whole(instance, rule).shortestSum();
    Draws.atLeast(30, "delayed", delay > 0);
    // Cores are slow on tight puzzles, which is what the joint search is for.
    for (Job job : delay > 10 ? List.<Job>of(new JointJob()) : List.of(PROVER, new JointJob())) {
      Contents contents = Certificates.ofJob(instance, options, rule, job);
      assertEquals(optimum, contents.lowerBound());
      assertEquals(Optional.empty(), Certificates.fault(contents, instance));
    }
  }

  /** The planted rule prunes every move into a cell that was just left, which swap allows. */
  @Property(tries = 80, seed = "2")
  void aSolverThatPrunesLegalMovesIsCaught(@ForAll long seed, @ForAll boolean byCores) {
    Instance instance = SmallInstances.solvable(new Random(seed), ConflictRule.FOLLOW);
    long claimed = new Exhaustive(instance, ConflictRule.FOLLOW).sumOfCosts().orElseThrow();
    long optimum = new Exhaustive(instance, ConflictRule.SWAP).sumOfCosts().orElseThrow();
    if (Draws.atLeast(15, "wrong", claimed > optimum && claimed < optimum + 8)) {
      Job job = byCores ? PROVER : new JointJob();
      Contents contents =
          Certificates.ofJob(instance, SolveOptions.defaults(), ConflictRule.FOLLOW, job);
      String fault = Certificates.fault(contents, instance).orElseThrow();
      assertTrue(fault.contains(byCores ? "is false: on their own" : "alone have a plan"), fault);
    }
  }

  /** The planted rule lifts a core one step too far: to give way costs two, not three. */
  @Test
  void aCoreLiftedTooFarIsCaught() {
    Instance instance =
        Instance.on(Grid.of("....", "....")).agent(0, 0, 3, 0).agent(3, 0, 0, 0).build();
    Plan dearer = Plan.of(new int[] {0, 1, 2, 3}, new int[] {3, 7, 7, 6, 5, 4, 0});
    Job planted =
        task -> {
          task.offer(dearer);
          List<Core> cores = List.of(new Core(new int[] {0, 1}, new int[] {2, 2}));
          long delay = CoverSearch.bound(2, cores, 0, Long.MAX_VALUE, task::spend);
          task.raiseLowerBound(
              task.problem().shortestSum() + delay, new CoreEvidence(cores, delay));
        };
    Contents contents =
        Certificates.ofJob(instance, SolveOptions.defaults(), ConflictRule.SWAP, planted);
    assertEquals(dearer.sumOfCosts(), contents.lowerBound());
    assertEquals(
        Optional.of(
            "core 0, [[0, 2], [1, 2]], is false: on their own, its agents can keep within these delays"),
        Certificates.fault(contents, instance));
  }
}
