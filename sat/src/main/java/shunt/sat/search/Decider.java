package shunt.sat.search;

import org.jspecify.annotations.Nullable;
import shunt.sat.core.Propagator;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/** Chooses the next decision: by activity, then by the hook, then in order of number. */
public final class Decider {
  /** What decides while there is no hook. */
  final Modes modes;

  private final Trail trail;
  private final VariableOrder order;
  private final Propagator propagator;
  private @Nullable Guide hook;
  private boolean restarted;
  private boolean extensionAsked;

  /** Every variable below this one is assigned. */
  private int scanned;

  public Decider(Trail trail, VariableOrder order, Propagator propagator, Modes modes) {
    this.trail = trail;
    this.order = order;
    this.propagator = propagator;
    this.modes = modes;
  }

  public void setHook(Guide hook) {
    this.hook = hook;
    order.keepRecentOnly();
  }

  /** Makes the next decision on the literal's variable choose this literal. */
  public void prefer(int literal) {
    order.setPhase(Literals.variable(literal), !Literals.isNegative(literal));
    if (hook == null) {
      modes.targets.prefer(literal);
    }
  }

  public boolean hasHook() {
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
  public int next() {
    if (hook == null) {
      return modes.next();
    }
    int variable = order.next(trail);
    while (variable != 0
        && (propagator.isDormant(Literals.of(variable, true)) || !hook.isRelevant(variable))) {
      variable = order.next(trail);
    }
    if (variable != 0) {
      return withPhase(variable);
    }
    int answer = hook.decide(restarted);
    restarted = false;
    return switch (answer) {
      case Guide.ACCEPT -> Literals.NONE;
      case Guide.EXTEND -> {
        extensionAsked = true;
        yield Literals.NONE;
      }
      case Guide.DEFER -> withPhase(firstUnassigned());
      default -> checked(answer);
    };
  }

  /** Lets the hook add constraints if that is why it ended the search, and says so. */
  public boolean extendIfAsked() {
    if (hook == null || !extensionAsked) {
      return false;
    }
    extensionAsked = false;
    hook.extend();
    return true;
  }

  private int withPhase(int variable) {
    return variable == 0 ? Literals.NONE : Literals.of(variable, order.phase(variable));
  }

  private int firstUnassigned() {
    while (scanned <= trail.variables() && trail.isAssigned(Literals.of(scanned, true))) {
      scanned++;
    }
    return scanned <= trail.variables() ? scanned : 0;
  }

  private int checked(int answer) {
    if (Math.abs(answer) > trail.variables() || trail.isAssigned(Literals.internal(answer))) {
      throw new IllegalStateException("the hook chose " + answer + ", no unassigned literal");
    }
    return Literals.internal(answer);
  }
}
