package shunt.sat.extension;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.core.NativeConstraints;
import shunt.sat.store.Explanations;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;

/** A theory in the engine's own numbering of literals. */
final class TheoryAdapter implements NativeConstraints, Explanations.Source {
  private final Theory theory;
  private final TheoryLink link;

  TheoryAdapter(Theory theory, TheoryLink link) {
    this.theory = theory;
    this.link = link;
  }

  @Override
  public int enqueue(int literal) {
    return theory.hear(Literals.external(literal)) ? Reasons.NONE : link.conflict();
  }

  @Override
  public boolean hasWork() {
    return theory.hasWork();
  }

  @Override
  public int propagateNext() {
    return theory.propagate() ? Reasons.NONE : link.conflict();
  }

  @Override
  public int conflictLiteral() {
    return link.conflictLiteral();
  }

  @Override
  public void rewind() {
    theory.rewind(link.level());
  }

  @Override
  public void explain(int literal, IntArrayList falseLiterals) {
    int first = falseLiterals.size();
    theory.explain(Literals.external(literal), falseLiterals);
    int[] literals = falseLiterals.elements();
    for (int i = first; i < falseLiterals.size(); i++) {
      literals[i] = Literals.internal(-literals[i]);
    }
  }
}
