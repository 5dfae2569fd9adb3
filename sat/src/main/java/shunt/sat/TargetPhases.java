package shunt.sat;

import java.util.Arrays;

/**
 * The signs of the longest assignment that had no conflict, which the search tries to extend. Now
 * and then the saved phases are reset, in turn to the best such assignment and to the caller's.
 */
final class TargetPhases {
  private final Engine engine;
  private byte[] target = new byte[0];
  private boolean[] preferred = new boolean[0];
  private int targetSize;
  private long rephases;
  private long lastRephase;

  TargetPhases(Engine engine) {
    this.engine = engine;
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
    lastRephase = engine.statistics.conflicts;
  }

  private void fit() {
    if (target.length < engine.capacity()) {
      target = Arrays.copyOf(target, engine.capacity());
      preferred = Arrays.copyOf(preferred, engine.capacity());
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
    Trail trail = engine.trail;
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
        ? engine.order.phase(variable)
        : target[variable] == Trail.TRUE;
  }

  boolean isRephaseDue() {
    return engine.statistics.conflicts - lastRephase
        >= (rephases + 1) * engine.tuning.rephaseConflicts;
  }

  void rephase() {
    boolean toBest = rephases++ % 3 != 2;
    for (int variable = 1; variable <= engine.variables(); variable++) {
      engine.order.setPhase(variable, toBest ? phase(variable) : preferred[variable]);
    }
    forget();
    lastRephase = engine.statistics.conflicts;
  }
}
