package shunt.sat.core;

import shunt.sat.proof.Proof;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/** Makes and undoes assignments, keeping trail, order and propagator on one decision level. */
public final class Assigner {
  private final Trail trail;
  private final VariableOrder order;
  private final Propagator propagator;
  private final Proof proof;
  private boolean refuted;

  public Assigner(Trail trail, VariableOrder order, Propagator propagator, Proof proof) {
    this.trail = trail;
    this.order = order;
    this.propagator = propagator;
    this.proof = proof;
  }

  public void backtrack(int level) {
    if (level < trail.level()) {
      trail.backtrack(level, order);
      propagator.rewind();
    }
  }

  /** Decides an unassigned literal on a new level, and returns the conflict it leads to, if any. */
  public int tryLiteral(int literal) {
    trail.openLevel();
    trail.assign(literal, Reasons.NONE);
    return propagator.propagate();
  }

  /** Makes a literal true on level 0, which must be the present one, and propagates it. */
  public void addFact(int literal) {
    if (!trail.isAssigned(literal)) {
      trail.assign(literal, Reasons.NONE);
    }
    if (trail.isFalse(literal) || propagator.propagate() != Reasons.NONE) {
      refute();
    }
  }

  public void refute() {
    if (!refuted) {
      refuted = true;
      proof.conclude();
    }
  }

  /** Returns whether the constraints alone have no model. */
  public boolean isRefuted() {
    return refuted;
  }
}
