package shunt.sat.extension;

import shunt.sat.SatSolver;
import shunt.sat.engine.Engine;
import shunt.sat.store.Counters;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/** A {@link Theory}'s side of a solver. All but {@link #addBinary} is legal in mid-search. */
public final class TheoryLink {
  private final Engine engine;
  private final Trail trail;
  private final Counters counters;

  private int conflict;
  private int conflictLiteral;

  public TheoryLink(SatSolver solver) {
    engine = Engine.behind(solver);
    trail = engine.trail;
    counters = engine.counters;
  }

  /** Gives the solver its one theory, and names the family of each of that theory's rules. */
  public void attach(Theory theory, String... ruleFamilies) {
    if (ruleFamilies.length > Reasons.THEORY_RULES || engine.propagator.theory != null) {
      throw new IllegalStateException("a solver takes one theory of a few rules");
    }
    TheoryAdapter adapter = new TheoryAdapter(theory, this);
    engine.propagator.theory = adapter;
    engine.explanations.setSource(adapter);
    for (int rule = 0; rule < ruleFamilies.length; rule++) {
      engine.slot.observer.onTheoryRule(rule, ruleFamilies[rule]);
    }
  }

  public int newVariable() {
    return engine.newVariable();
  }

  /** Adds a clause on a new variable between two calls, without undoing the last one's levels. */
  public void addBinary(int first, int second) {
    engine.loader.addBinaryInPlace(first, second);
  }

  public boolean isTrue(int literal) {
    return trail.isTrue(Literals.internal(literal));
  }

  public int level() {
    return trail.level();
  }

  /** Returns the number of assigned literals, which is the position of the next one. */
  public int position() {
    return trail.size;
  }

  /** Makes a literal true by one of the theory's rules. If it is false, that is a conflict. */
  public boolean imply(int literal, int rule) {
    int implied = Literals.internal(literal);
    if (trail.isFalse(implied)) {
      conflictLiteral = implied;
      conflict = engine.explanations.ofConflict(implied, rule);
      return false;
    }
    if (!trail.isTrue(implied)) {
      trail.assign(implied, engine.explanations.promise(implied, rule));
    }
    return true;
  }

  /** Returns all the work of the solver and the theory so far. */
  public long ticks() {
    return counters.ticks;
  }

  /** Counts the theory's work with the solver's, in ticks of roughly ten nanoseconds. */
  public void addTicks(long ticks) {
    counters.ticks += ticks;
  }

  int conflict() {
    return conflict;
  }

  int conflictLiteral() {
    return conflictLiteral;
  }
}
