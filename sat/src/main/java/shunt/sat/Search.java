package shunt.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;

/** The CDCL loop. Assumption i is the decision of level i + 1, even when it is already true. */
final class Search {
  private static final int LONGEST_HOOKED_JUMP = 10;

  /** After an unsatisfiable call: the assumptions that cannot hold together. */
  final IntArrayList core = new IntArrayList();

  private final Engine engine;
  private final Trail trail;
  private final Statistics statistics;
  private final Budget budget;
  private final Decider decider;
  private final ConflictAnalyzer analyzer;
  private final CoreExtractor coreExtractor;
  private final Inprocessor inprocessor;
  private final RestartPolicy restarts = new RestartPolicy();
  private int[] assumptions = new int[0];

  Search(Engine engine, Budget budget, Decider decider) {
    this.engine = engine;
    this.budget = budget;
    this.decider = decider;
    trail = engine.trail;
    statistics = engine.statistics;
    analyzer = new ConflictAnalyzer(engine);
    coreExtractor = new CoreExtractor(engine);
    inprocessor = new Inprocessor(engine, budget);
  }

  Outcome solve(int[] newAssumptions) {
    core.clear();
    backtrack(sharedPrefix(newAssumptions));
    assumptions = newAssumptions;
    analyzer.prepare(engine.capacity());
    engine.glueMeter.prepare(assumptions.length, engine.capacity());
    restarts.onRestart();
    boolean hooked = decider.hasHook();
    if (!hooked) {
      decider.modes.begin();
    }
    while (!engine.refuted) {
      int conflict = engine.propagator.propagate();
      if (conflict != Reasons.NONE) {
        learnFrom(conflict);
      } else if (budget.isSpent()) {
        return Outcome.UNKNOWN;
      } else if (!hooked && inprocessor.isDue()) {
        inprocessor.run();
      } else if (trail.level() < assumptions.length) {
        if (!assume(assumptions[trail.level()])) {
          return Outcome.UNSATISFIABLE;
        }
      } else if (!hooked && decider.modes.isRestartDue()) {
        statistics.restarts++;
        backtrack(assumptions.length);
        decider.modes.onRestart();
      } else if (hooked && restarts.isDue()) {
        statistics.restarts++;
        restarts.onRestart();
        backtrack(assumptions.length);
      } else if (engine.database.isReductionDue()) {
        engine.database.reduce();
      } else if (!decide()) {
        return Outcome.SATISFIABLE;
      }
    }
    return Outcome.UNSATISFIABLE;
  }

  /** Returns the external literals above level 0 that a literal implies; nothing on a conflict. */
  Optional<int[]> consequences(int literal) {
    backtrack(0);
    if (engine.refuted || trail.isFalse(literal)) {
      return Optional.empty();
    }
    int facts = trail.size;
    boolean consistent = trail.isTrue(literal) || engine.tryLiteral(literal) == Reasons.NONE;
    int[] implied = new int[trail.size - facts];
    for (int i = 0; i < implied.length; i++) {
      implied[i] = Literals.external(trail.literals[facts + i]);
    }
    backtrack(0);
    return consistent ? Optional.of(implied) : Optional.empty();
  }

  /** The levels of assumptions that the last call also began with need no propagating again. */
  private int sharedPrefix(int[] next) {
    int shared = 0;
    int most = Math.min(next.length, assumptions.length);
    while (shared < most && next[shared] == assumptions[shared]) {
      shared++;
    }
    return shared;
  }

  private boolean assume(int literal) {
    if (trail.isFalse(literal)) {
      coreExtractor.extract(literal, core);
      return false;
    }
    trail.openLevel();
    if (!trail.isTrue(literal)) {
      trail.assign(literal, Reasons.NONE);
    }
    return true;
  }

  private boolean decide() {
    int literal = decider.next();
    if (literal == Literals.NONE) {
      return false;
    }
    statistics.decisions++;
    statistics.ticks += 8;
    trail.openLevel();
    trail.assign(literal, Reasons.NONE);
    return true;
  }

  private void learnFrom(int conflict) {
    statistics.conflicts++;
    if (trail.level() == 0) {
      engine.refute();
      return;
    }
    int level = analyzer.analyze(conflict, engine.propagator.conflictLiteral);
    int glue = engine.glueMeter.measure(analyzer.learnt, 0, analyzer.size);
    if (!decider.hasHook()) {
      decider.modes.onConflict(glue);
    }
    engine.proof.add(analyzer.learnt, analyzer.size);
    backtrack(decider.hasHook() && analyzer.size > 1 ? shortened(level) : level);
    int reason = engine.database.addLearnt(analyzer.learnt, analyzer.size, glue);
    trail.assign(analyzer.learnt[0], reason);
    if (engine.attribution != null) {
      engine.attribution.onLearnt(analyzer.learnt[0], reason);
    }
    restarts.onConflict(glue);
    engine.order.decay();
  }

  /**
   * Beside a hook, most levels belong to parts of the formula that the conflict does not touch, and
   * redoing them costs more than it gains. Asserting a learnt clause on too high a level is sound:
   * it only loses that implication on the levels skipped.
   */
  private int shortened(int level) {
    int target = trail.level() > assumptions.length ? Math.max(level, assumptions.length) : level;
    return trail.level() - target > LONGEST_HOOKED_JUMP ? trail.level() - 1 : target;
  }

  private void backtrack(int level) {
    engine.backtrack(level);
    decider.onBacktrack();
  }
}
