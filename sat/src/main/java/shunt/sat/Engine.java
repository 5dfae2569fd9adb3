package shunt.sat;

import org.jspecify.annotations.Nullable;

/** The stores that the techniques share, kept at one size and on one decision level. */
final class Engine {
  final Statistics statistics = new Statistics();
  final Trail trail = new Trail();
  final Tuning tuning = new Tuning();
  final Proof proof = new Proof(trail);
  final EliminatedVariables eliminated = new EliminatedVariables();
  final ClauseArena arena = new ClauseArena();
  final AtMostOneStore atMostOnes = new AtMostOneStore();
  final VariableOrder order = new VariableOrder();
  final Marks marks = new Marks();
  final GlueMeter glueMeter = new GlueMeter(trail);
  final PathReasons pathReasons = new PathReasons(trail);
  final Antecedents antecedents = new Antecedents(arena, pathReasons);
  final Propagator propagator = new Propagator(trail, arena, atMostOnes, statistics);
  final ClauseDatabase database =
      new ClauseDatabase(trail, arena, propagator, glueMeter, statistics, proof);

  /** Whether the constraints alone have no model. */
  boolean refuted;

  /** Whether inprocessing may change the caller's constraints. */
  boolean rewritesConstraints;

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

  /** Returns the propagator of paths, which costs nothing until it is first asked for. */
  PathPropagator paths() {
    if (propagator.paths == null) {
      propagator.paths = new PathPropagator(this);
    }
    return propagator.paths;
  }

  void backtrack(int level) {
    if (level < trail.level()) {
      trail.backtrack(level, order);
      propagator.rewind();
    }
  }

  /** Decides an unassigned literal on a new level, and returns the conflict it leads to, if any. */
  int tryLiteral(int literal) {
    trail.openLevel();
    trail.assign(literal, Reasons.NONE);
    return propagator.propagate();
  }

  /** Makes a literal true on level 0, which must be the present one, and propagates it. */
  void addFact(int literal) {
    if (!trail.isAssigned(literal)) {
      trail.assign(literal, Reasons.NONE);
    }
    if (trail.isFalse(literal) || propagator.propagate() != Reasons.NONE) {
      refute();
    }
  }

  void refute() {
    if (!refuted) {
      refuted = true;
      proof.conclude();
    }
  }
}
