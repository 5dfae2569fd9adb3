package shunt.sat;

import org.jspecify.annotations.Nullable;

/** The stores that the techniques share, kept at one size and on one decision level. */
final class Engine {
  final Statistics statistics = new Statistics();
  final Trail trail = new Trail();
  final ClauseArena arena = new ClauseArena();
  final AtMostOneStore atMostOnes = new AtMostOneStore();
  final VariableOrder order = new VariableOrder();
  final Marks marks = new Marks();
  final GlueMeter glueMeter = new GlueMeter(trail);
  final Propagator propagator = new Propagator(trail, arena, atMostOnes, statistics);
  final ClauseDatabase database =
      new ClauseDatabase(trail, arena, propagator, glueMeter, statistics);

  /** Whether the constraints alone have no model. */
  boolean refuted;

  @Nullable Attribution attribution;

  private int variables;
  private int capacity;

  int variables() {
    return variables;
  }

  int capacity() {
    return capacity;
  }

  int newVariable() {
    if (variables + 1 >= capacity) {
      capacity = Math.min(Math.max(256, capacity + capacity / 2), SatSolver.MAX_VARIABLES + 1);
      trail.resize(capacity);
      order.resize(capacity);
      marks.resize(capacity);
      propagator.resize(capacity);
    }
    order.offer(++variables);
    return variables;
  }

  void backtrack(int level) {
    if (level < trail.level()) {
      trail.backtrack(level, order);
      propagator.rewind();
    }
  }
}
