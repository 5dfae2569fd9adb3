package shunt.sat.search;

import shunt.sat.simplify.EliminatedVariables;
import shunt.sat.store.Counters;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/**
 * Decisions and restarts of the search without a hook, which spends equal effort in two modes.
 * Focused mode, good at refuting, restarts whenever its clauses get worse. Stable mode, good at
 * finding models, restarts seldom and resets its phases now and then.
 */
public final class Modes {
  final TargetPhases targets;

  private final Trail trail;
  private final VariableOrder order;
  private final EliminatedVariables eliminated;
  private final Counters counters;
  private final ModeTuning tuning;
  private final RestartPolicy focusedRestarts = new RestartPolicy();
  private boolean stable;
  private long switches;
  private long phaseTicks;
  private long nextSwitch;
  private long sinceRestart;

  // Knuth's reluctant doubling: the second of the pair runs through the Luby sequence.
  private long doublings = 1;
  private long stableInterval = 1;

  public Modes(
      Trail trail,
      VariableOrder order,
      EliminatedVariables eliminated,
      Counters counters,
      ModeTuning tuning) {
    this.trail = trail;
    this.order = order;
    this.eliminated = eliminated;
    this.counters = counters;
    this.tuning = tuning;
    targets = new TargetPhases(trail, order, counters, tuning);
  }

  public void begin() {
    targets.begin();
    focusedRestarts.onRestart();
    sinceRestart = 0;
  }

  /** Returns the next decision, or none if the assignment is complete. */
  public int next() {
    int variable;
    do {
      variable = order.next(trail);
    } while (eliminated.contains(variable));
    return variable == 0 ? Literals.NONE : Literals.of(variable, targets.phase(variable));
  }

  /** Hears of an analysed conflict, before the backjump. */
  void onConflict(int glue) {
    sinceRestart++;
    targets.onConflict();
    if (!stable) {
      focusedRestarts.onConflict(glue);
    }
  }

  boolean isRestartDue() {
    if (sinceRestart == 0) {
      return false;
    }
    return isSwitchDue()
        || (stable
            ? sinceRestart >= stableInterval * tuning.stableRestartUnit
            : focusedRestarts.isDue());
  }

  /** Hears of a restart, after its backtrack. */
  void onRestart() {
    sinceRestart = 0;
    focusedRestarts.onRestart();
    if (isSwitchDue()) {
      switchMode();
    } else if (stable) {
      boolean runEnds = (doublings & -doublings) == stableInterval;
      doublings += runEnds ? 1 : 0;
      stableInterval = runEnds ? 1 : 2 * stableInterval;
    }
    if (stable && targets.isRephaseDue()) {
      targets.rephase();
    }
  }

  private boolean isSwitchDue() {
    return switches == 0
        ? counters.conflicts >= tuning.firstModeConflicts
        : counters.searchTicks() >= nextSwitch;
  }

  private void switchMode() {
    if (switches == 0) {
      phaseTicks = counters.searchTicks();
    }
    long pairs = ++switches / 2 + 1;
    nextSwitch = counters.searchTicks() + pairs * pairs * phaseTicks;
    stable = !stable;
    doublings = 1;
    stableInterval = 1;
  }
}
