package shunt.mapf.prove.paper.asp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;
import shunt.mapf.oracle.Exhaustive;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.mapf.problem.Problem;
import shunt.mapf.prove.paper.horizon.TwoPhaseProver;

class ClingoSolverTest {
  @ParameterizedTest
  @CsvSource({"SHIFT,SWAP,1", "SHIFT,FOLLOW,2", "TRAVERSAL,SWAP,3", "TRAVERSAL,FOLLOW,4"})
  void provesTheExhaustiveOptimumAlone(ConflictEncoding encoding, ConflictRule rule, long seed) {
    Optional<Path> clingo = Clingo.onPath("clingo");
    assumeTrue(clingo.isPresent(), "clingo is not installed");
    TwoPhaseProver prover = new TwoPhaseProver(new ClingoSolver(clingo.get(), encoding));
    Random random = new Random(seed);
    for (int checked = 0; checked < 8; ) {
      Instance instance =
          encoding == ConflictEncoding.SHIFT
              ? SmallInstances.any(random)
              : SmallInstances.onGrid(random);
      Exhaustive exhaustive = new Exhaustive(instance, rule);
      long delay = exhaustive.sumOfCosts().orElse(-1) - Problem.whole(instance, rule).shortestSum();
      boolean fits = checked == 0 ? delay == 0 : delay > 0 && delay < 8;
      if (fits && (checked < 6 || needsTheSecondPhase(exhaustive))) {
        Oracle.checkProver(instance, rule, prover);
        checked++;
      }
    }
  }

  private static boolean needsTheSecondPhase(Exhaustive exhaustive) {
    int makespan = (int) exhaustive.makespan().orElseThrow();
    return !exhaustive.sumOfCostsBy(makespan).equals(exhaustive.sumOfCosts());
  }
}
