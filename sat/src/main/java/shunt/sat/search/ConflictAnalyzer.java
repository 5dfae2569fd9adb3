package shunt.sat.search;

import java.util.Arrays;
import shunt.sat.core.ClauseDatabase;
import shunt.sat.core.ObserverSlot;
import shunt.sat.store.Antecedents;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Counters;
import shunt.sat.store.Literals;
import shunt.sat.store.Marks;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/** Resolves a conflict back to its first unique implication point. */
public final class ConflictAnalyzer {
  /**
   * The last learnt clause: the asserted literal, then one of the backjump level, then the rest.
   */
  int[] learnt = new int[0];

  public int size;

  private final Trail trail;
  private final ClauseArena arena;
  private final Antecedents antecedents;
  private final ClauseDatabase database;
  private final VariableOrder order;
  private final Marks marks;
  private final Counters counters;
  private final ObserverSlot slot;
  private final ClauseMinimizer minimizer;

  /** The seen literals of the conflict's level that are not yet resolved. */
  private int open;

  public ConflictAnalyzer(
      Trail trail,
      ClauseArena arena,
      Antecedents antecedents,
      ClauseDatabase database,
      VariableOrder order,
      Marks marks,
      Counters counters,
      ObserverSlot slot) {
    this.trail = trail;
    this.arena = arena;
    this.antecedents = antecedents;
    this.database = database;
    this.order = order;
    this.marks = marks;
    this.counters = counters;
    this.slot = slot;
    minimizer = new ClauseMinimizer(trail, antecedents, marks);
  }

  /** Begins a call that has this many assumptions. */
  public void prepare(int assumptions) {
    database.glueMeter.prepare(assumptions);
  }

  /** Returns the highest level in a theory's conflict, which it may have found long after. */
  int levelOf(int conflict, int conflictLiteral) {
    int level = trail.levelOf(conflictLiteral);
    int[] data = antecedents.data(conflict);
    for (int i = antecedents.start(conflict), end = antecedents.end(conflict); i < end; i++) {
      level = Math.max(level, trail.levelOf(data[i]));
    }
    return level;
  }

  /** Learns a clause from a conflict above level 0, and returns the level on which it asserts. */
  public int analyze(int conflict, int conflictLiteral) {
    if (learnt.length <= trail.size) {
      learnt = Arrays.copyOf(learnt, trail.capacity() + 1);
    }
    size = 1;
    open = 0;
    see(Reasons.isClause(conflict) ? arena.data[conflict] : conflictLiteral);
    int reason = conflict;
    int position = trail.size;
    int pivot;
    do {
      seeAntecedents(reason);
      do {
        pivot = trail.literals[--position];
      } while (marks.of(pivot) == Marks.CLEAR);
      reason = trail.reasonOf(pivot);
    } while (--open > 0);
    slot.observer.onResolved(position);
    learnt[0] = Literals.not(pivot);
    size = minimizer.minimize(learnt, size);
    counters.ticks += 4L * marks.count();
    marks.clear();
    return placeSecondWatch();
  }

  /** Hears that the learnt clause is stored as this reason, which closes the conflict. */
  void onLearnt(int reason) {
    slot.observer.onLearnt(learnt[0], reason);
    order.decay();
  }

  private void seeAntecedents(int reason) {
    if (Reasons.isClause(reason)) {
      database.onUse(reason);
    } else if (Reasons.isBinary(reason)) {
      see(Reasons.literal(reason));
      return;
    }
    int[] data = antecedents.data(reason);
    for (int i = antecedents.start(reason), end = antecedents.end(reason); i < end; i++) {
      see(data[i]);
    }
  }

  private void see(int literal) {
    if (marks.of(literal) != Marks.CLEAR) {
      return;
    }
    int level = trail.levelOf(literal);
    if (level == 0) {
      return;
    }
    marks.set(literal, Marks.SEEN);
    order.bump(Literals.variable(literal));
    if (level == trail.level()) {
      open++;
    } else {
      learnt[size++] = literal;
    }
  }

  private int placeSecondWatch() {
    if (size == 1) {
      return 0;
    }
    int deepest = 1;
    for (int i = 2; i < size; i++) {
      if (trail.levelOf(learnt[i]) > trail.levelOf(learnt[deepest])) {
        deepest = i;
      }
    }
    int watch = learnt[deepest];
    learnt[deepest] = learnt[1];
    learnt[1] = watch;
    return trail.levelOf(watch);
  }
}
