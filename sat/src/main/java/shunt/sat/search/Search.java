package shunt.sat.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import shunt.sat.core.Assigner;
import shunt.sat.core.Budget;
import shunt.sat.core.ClauseDatabase;
import shunt.sat.core.Propagator;
import shunt.sat.proof.Proof;
import shunt.sat.simplify.Inprocessor;
import shunt.sat.store.Counters;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/** The CDCL loop. Assumption i is the decision of level i + 1, even when it is already true. */
public final class Search {
  private static final int LONGEST_HOOKED_JUMP = 10;

  /** After an unsatisfiable call: the assumptions that cannot hold together. */
  public final IntArrayList core = new IntArrayList();

  private final Trail trail;
  private final Propagator propagator;
  private final Assigner assigner;
  private final ClauseDatabase database;
  private final Decider decider;
  private final ConflictAnalyzer analyzer;
  private final CoreExtractor coreExtractor;
  private final Inprocessor inprocessor;
  private final Budget budget;
  private final Proof proof;
  private final Counters counters;
  private final RestartPolicy restarts = new RestartPolicy();
  private int[] assumptions = new int[0];

  public Search(
      Trail trail,
      Propagator propagator,
      Assigner assigner,
      ClauseDatabase database,
      Decider decider,
      ConflictAnalyzer analyzer,
      CoreExtractor coreExtractor,
      Inprocessor inprocessor,
      Budget budget,
      Proof proof,
      Counters counters) {
    this.trail = trail;
    this.propagator = propagator;
    this.assigner = assigner;
    this.database = database;
    this.decider = decider;
    this.analyzer = analyzer;
    this.coreExtractor = coreExtractor;
    this.inprocessor = inprocessor;
    this.budget = budget;
    this.proof = proof;
    this.counters = counters;
  }

  public Answer solve(int[] newAssumptions) {
    core.clear();
    backtrack(sharedPrefix(newAssumptions));
    assumptions = newAssumptions;
    analyzer.prepare(assumptions.length);
    restarts.onRestart();
    boolean hooked = decider.hasHook();
    if (!hooked) {
      decider.modes.begin();
    }
    while (!assigner.isRefuted()) {
      int conflict = propagator.propagate();
      if (conflict != Reasons.NONE) {
        learnFrom(conflict);
      } else if (budget.isSpent()) {
        return Answer.UNKNOWN;
      } else if (!hooked && inprocessor.isDue()) {
        inprocessor.run();
      } else if (trail.level() < assumptions.length) {
        if (!assume(assumptions[trail.level()])) {
          return Answer.UNSATISFIABLE;
        }
      } else if (!hooked && decider.modes.isRestartDue()) {
        counters.restarts++;
        backtrack(assumptions.length);
        decider.modes.onRestart();
      } else if (hooked && restarts.isDue()) {
        counters.restarts++;
        restarts.onRestart();
        backtrack(assumptions.length);
      } else if (database.isReductionDue()) {
        database.reduce();
      } else if (!decide()) {
        return Answer.SATISFIABLE;
      }
    }
    return Answer.UNSATISFIABLE;
  }

  /** Returns the external literals above level 0 that a literal implies; nothing on a conflict. */
  public Optional<int[]> consequences(int literal) {
    backtrack(0);
    if (assigner.isRefuted() || trail.isFalse(literal)) {
      return Optional.empty();
    }
    int facts = trail.size;
    boolean consistent = trail.isTrue(literal) || assigner.tryLiteral(literal) == Reasons.NONE;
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
    counters.decisions++;
    counters.ticks += 8;
    trail.openLevel();
    trail.assign(literal, Reasons.NONE);
    return true;
  }

  private void learnFrom(int conflict) {
    counters.conflicts++;
    if (Reasons.isTheory(conflict)) {
      backtrack(analyzer.levelOf(conflict, propagator.conflictLiteral));
    }
    if (trail.level() == 0) {
      assigner.refute();
      return;
    }
    int level = analyzer.analyze(conflict, propagator.conflictLiteral);
    int glue = glueOfLearnt();
    if (!decider.hasHook()) {
      decider.modes.onConflict(glue);
    }
    proof.add(analyzer.learnt, analyzer.size);
    backtrack(decider.hasHook() && analyzer.size > 1 ? shortened(level) : level);
    int reason = database.addLearnt(analyzer.learnt, analyzer.size, glue);
    trail.assign(analyzer.learnt[0], reason);
    restarts.onConflict(glue);
    analyzer.onLearnt(reason);
  }

  /** Returns the number of decision levels in the clause that the analyzer holds. */
  public int glueOfLearnt() {
    return database.glueMeter.measure(analyzer.learnt, 0, analyzer.size);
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
    assigner.backtrack(level);
    decider.onBacktrack();
  }
}
