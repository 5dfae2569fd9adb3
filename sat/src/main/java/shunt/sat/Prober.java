package shunt.sat;

/** Failed-literal probing: a literal that propagates to a conflict is false. */
final class Prober implements Technique {
  private final Engine engine;
  private final Trail trail;

  /** Where the last run stopped. */
  private int literal = 1;

  Prober(Engine engine) {
    this.engine = engine;
    trail = engine.trail;
  }

  @Override
  public void run(Effort effort) {
    IntLists implications = engine.propagator.implications;
    int literals = 2 * engine.variables();
    // What a harmless probe implied is harmless too.
    boolean[] harmless = new boolean[literals + 2];
    for (int tried = 0; tried < literals && effort.remains(); tried++) {
      literal = literal > literals ? 2 : literal + 1;
      engine.statistics.ticks++;
      if (!harmless[literal]
          && !trail.isAssigned(literal)
          && implications.start(literal) < implications.end(literal)) {
        probe(harmless);
      }
    }
  }

  private void probe(boolean[] harmless) {
    if (engine.tryLiteral(literal) == Reasons.NONE) {
      for (int i = trail.levelStart(1); i < trail.size; i++) {
        harmless[trail.literals[i]] = true;
      }
      engine.backtrack(0);
    } else {
      engine.backtrack(0);
      engine.statistics.failedLiterals++;
      engine.proof.add(new int[] {Literals.not(literal)}, 1);
      engine.addFact(Literals.not(literal));
    }
  }
}
