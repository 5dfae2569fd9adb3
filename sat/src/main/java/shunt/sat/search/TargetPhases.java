package shunt.sat.search;

import java.util.Arrays;
import shunt.sat.store.Counters;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/**
 * The signs of the longest assignment that had no conflict, which the search tries to extend. Now
 * and then the saved phases are reset, in turn to the best such assignment and to the caller's.
 */
final class TargetPhases {
  private final Trail trail;
  private final VariableOrder order;
  private final Counters counters;
  private final ModeTuning tuning;
  private byte[] target = new byte[0];
  private boolean[] preferred = new boolean[0];
  private int targetSize;
  private long rephases;
  private long lastRephase;

  TargetPhases(Trail trail, VariableOrder order, Counters counters, ModeTuning tuning) {
    this.trail = trail;
    this.order = order;
    this.counters = counters;
    this.tuning = tuning;
  }

  void prefer(int literal) {
    fit();
    preferred[Literals.variable(literal)] = !Literals.isNegative(literal);
  }

  /** Starts a call, whose assumptions and phases an earlier target knows nothing of. */
  void begin() {
    fit();
    forget();
    rephases = 0;
    lastRephase = counters.conflicts;
  }

  private void fit() {
    if (target.length < trail.capacity()) {
      target = Arrays.copyOf(target, trail.capacity());
      preferred = Arrays.copyOf(preferred, trail.capacity());
    }
  }

  private void forget() {
    if (targetSize > 0) {
      Arrays.fill(target, Trail.UNASSIGNED);
      targetSize = 0;
    }
  }

  /** Looks at the levels below that of a conflict. */
  void onConflict() {
    int consistent = trail.levelStart(trail.level());
    if (consistent > targetSize) {
      targetSize = consistent;
      for (int i = trail.levelStart(1); i < consistent; i++) {
        int literal = trail.literals[i];
        target[Literals.variable(literal)] =
            Literals.isNegative(literal) ? Trail.FALSE : Trail.TRUE;
      }
    }
  }

  boolean phase(int variable) {
    return target[variable] == Trail.UNASSIGNED
        ? order.phase(variable)
        : target[variable] == Trail.TRUE;
  }

  boolean isRephaseDue() {
    return counters.conflicts - lastRephase >= (rephases + 1) * tuning.rephaseConflicts;
  }

  void rephase() {
    boolean toBest = rephases++ % 3 != 2;
    for (int variable = 1; variable <= trail.variables(); variable++) {
      order.setPhase(variable, toBest ? phase(variable) : preferred[variable]);
    }
    forget();
    lastRephase = counters.conflicts;
  }
}
