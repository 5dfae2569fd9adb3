package shunt.sat;

import org.jspecify.annotations.Nullable;

/** Chooses the next decision: by activity, then by the hook, then in order of number. */
final class Decider {
  /** What decides while there is no hook. */
  final Modes modes;

  private final Engine engine;
  private @Nullable DecisionHook hook;
  private boolean restarted;
  private boolean extensionAsked;

  /** Every variable below this one is assigned. */
  private int scanned;

  Decider(Engine engine) {
    this.engine = engine;
    modes = new Modes(engine);
  }

  void setHook(DecisionHook hook) {
    this.hook = hook;
    engine.order.keepRecentOnly();
  }

  boolean hasHook() {
    return hook != null;
  }

  void onBacktrack() {
    restarted = true;
    scanned = 1;
  }

  /**
   * Returns an unassigned literal, or none if the assignment stands as a model or the hook wants to
   * extend the formula.
   */
  int next() {
    if (hook == null) {
      return modes.next();
    }
    int variable = engine.order.next(engine.trail);
    while (variable != 0
        && (engine.propagator.isDormant(Literals.of(variable, true))
            || !hook.isRelevant(variable))) {
      variable = engine.order.next(engine.trail);
    }
    if (variable != 0) {
      return withPhase(variable);
    }
    int answer = hook.decide(restarted);
    restarted = false;
    return switch (answer) {
      case DecisionHook.ACCEPT -> Literals.NONE;
      case DecisionHook.EXTEND -> {
        extensionAsked = true;
        yield Literals.NONE;
      }
      case DecisionHook.DEFER -> withPhase(firstUnassigned());
      default -> checked(answer);
    };
  }

  /** Lets the hook add constraints if that is why it ended the search, and says so. */
  boolean extendIfAsked() {
    if (hook == null || !extensionAsked) {
      return false;
    }
    extensionAsked = false;
    hook.extend();
    return true;
  }

  private int withPhase(int variable) {
    return variable == 0 ? Literals.NONE : Literals.of(variable, engine.order.phase(variable));
  }

  private int firstUnassigned() {
    while (scanned <= engine.variables() && engine.trail.isAssigned(Literals.of(scanned, true))) {
      scanned++;
    }
    return scanned <= engine.variables() ? scanned : 0;
  }

  private int checked(int answer) {
    if (Math.abs(answer) > engine.variables()
        || engine.trail.isAssigned(Literals.internal(answer))) {
      throw new IllegalStateException("the hook chose " + answer + ", no unassigned literal");
    }
    return Literals.internal(answer);
  }
}
