package shunt.sat;

/**
 * Decisions and restarts of the search without a hook, which spends equal effort in two modes.
 * Focused mode, good at refuting, restarts whenever its clauses get worse. Stable mode, good at
 * finding models, restarts seldom and resets its phases now and then.
 */
final class Modes {
  final TargetPhases targets;

  private final Engine engine;
  private final Statistics statistics;
  private final Tuning tuning;
  private final RestartPolicy focusedRestarts = new RestartPolicy();
  private boolean stable;
  private long switches;
  private long phaseTicks;
  private long nextSwitch;
  private long sinceRestart;

  // Knuth's reluctant doubling: the second of the pair runs through the Luby sequence.
  private long doublings = 1;
  private long stableInterval = 1;

  Modes(Engine engine) {
    this.engine = engine;
    statistics = engine.statistics;
    tuning = engine.tuning;
    targets = new TargetPhases(engine);
  }

  void begin() {
    targets.begin();
    focusedRestarts.onRestart();
    sinceRestart = 0;
  }

  /** Returns the next decision, or none if the assignment is complete. */
  int next() {
    int variable;
    do {
      variable = engine.order.next(engine.trail);
    } while (engine.eliminated.contains(variable));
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
        ? statistics.conflicts >= tuning.firstModeConflicts
        : statistics.searchTicks() >= nextSwitch;
  }

  private void switchMode() {
    if (switches == 0) {
      phaseTicks = statistics.searchTicks();
    }
    long pairs = ++switches / 2 + 1;
    nextSwitch = statistics.searchTicks() + pairs * pairs * phaseTicks;
    stable = !stable;
    doublings = 1;
    stableInterval = 1;
  }
}
