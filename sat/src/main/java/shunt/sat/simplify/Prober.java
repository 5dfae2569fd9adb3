package shunt.sat.simplify;

import shunt.sat.core.Assigner;
import shunt.sat.proof.Proof;
import shunt.sat.store.Counters;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/** Failed-literal probing: a literal that propagates to a conflict is false. */
public final class Prober implements Technique {
  private final Trail trail;
  private final Assigner assigner;
  private final IntLists implications;
  private final Proof proof;
  private final Counters counters;

  /** Where the last run stopped. */
  private int literal = 1;

  public Prober(
      Trail trail, Assigner assigner, IntLists implications, Proof proof, Counters counters) {
    this.trail = trail;
    this.assigner = assigner;
    this.implications = implications;
    this.proof = proof;
    this.counters = counters;
  }

  @Override
  public void run(Effort effort) {
    int literals = 2 * trail.variables();
    // What a harmless probe implied is harmless too.
    boolean[] harmless = new boolean[literals + 2];
    for (int tried = 0; tried < literals && effort.remains(); tried++) {
      literal = literal > literals ? 2 : literal + 1;
      counters.ticks++;
      if (!harmless[literal]
          && !trail.isAssigned(literal)
          && implications.start(literal) < implications.end(literal)) {
        probe(harmless);
      }
    }
  }

  private void probe(boolean[] harmless) {
    if (assigner.tryLiteral(literal) == Reasons.NONE) {
      for (int i = trail.levelStart(1); i < trail.size; i++) {
        harmless[trail.literals[i]] = true;
      }
      assigner.backtrack(0);
    } else {
      assigner.backtrack(0);
      counters.failedLiterals++;
      proof.add(new int[] {Literals.not(literal)}, 1);
      assigner.addFact(Literals.not(literal));
    }
  }
}
