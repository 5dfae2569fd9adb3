package shunt.sat;

import java.util.Arrays;

/** Resolves a conflict back to its first unique implication point. */
final class ConflictAnalyzer {
  /**
   * The last learnt clause: the asserted literal, then one of the backjump level, then the rest.
   */
  int[] learnt = new int[0];

  int size;

  private final Engine engine;
  private final Trail trail;
  private final ClauseArena arena;
  private final Antecedents antecedents;
  private final ClauseDatabase database;
  private final VariableOrder order;
  private final Marks marks;
  private final ClauseMinimizer minimizer;
  private final Statistics statistics;

  /** The seen literals of the conflict's level that are not yet resolved. */
  private int open;

  ConflictAnalyzer(Engine engine) {
    this.engine = engine;
    trail = engine.trail;
    arena = engine.arena;
    database = engine.database;
    order = engine.order;
    marks = engine.marks;
    statistics = engine.statistics;
    antecedents = engine.antecedents;
    minimizer = new ClauseMinimizer(trail, antecedents, marks);
  }

  void prepare(int variables) {
    if (learnt.length <= variables) {
      learnt = Arrays.copyOf(learnt, variables + 1);
    }
  }

  /** Learns a clause from a conflict above level 0, and returns the level on which it asserts. */
  int analyze(int conflict, int conflictLiteral) {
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
    if (engine.attribution != null) {
      engine.attribution.onResolved(position);
    }
    learnt[0] = Literals.not(pivot);
    size = minimizer.minimize(learnt, size);
    statistics.ticks += 4L * marks.count();
    marks.clear();
    return placeSecondWatch();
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
