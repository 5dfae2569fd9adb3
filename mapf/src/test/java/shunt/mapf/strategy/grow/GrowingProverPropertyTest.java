package shunt.mapf.strategy.grow;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.oracle.Oracle;
import shunt.mapf.oracle.SmallInstances;
import shunt.maxsat.Algorithm;

class GrowingProverPropertyTest {
  @Property(tries = 500, seed = "4")
  void provesTheExhaustiveOptimumAlone(
      @ForAll long seed, @ForAll ConflictRule rule, @ForAll boolean oll) {
    GrowingProver prover = new GrowingProver(oll ? Algorithm.OLL : Algorithm.MSU3, seed);
    Oracle.checkProver(SmallInstances.any(new Random(seed)), rule, prover);
  }
}
