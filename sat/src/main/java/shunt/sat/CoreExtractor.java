package shunt.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Traces a falsified assumption back to the assumptions that falsify it. */
final class CoreExtractor {
  private final Trail trail;
  private final ClauseArena arena;
  private final Marks marks;

  CoreExtractor(Engine engine) {
    trail = engine.trail;
    arena = engine.arena;
    marks = engine.marks;
  }

  /** Fills {@code core}, which starts with the failed one. Every decision must be an assumption. */
  void extract(int failed, IntArrayList core) {
    core.add(failed);
    see(failed);
    collectDecisions(core);
  }

  /** Adds the decisions that a conflict rests on. */
  void extractFromConflict(int conflict, int conflictLiteral, IntArrayList decisions) {
    see(Reasons.isClause(conflict) ? arena.data[conflict] : conflictLiteral);
    seeAntecedents(conflict);
    collectDecisions(decisions);
  }

  private void collectDecisions(IntArrayList core) {
    for (int i = trail.size - 1, visited = 0; visited < marks.count(); i--) {
      int literal = trail.literals[i];
      if (marks.of(literal) == Marks.CLEAR) {
        continue;
      }
      visited++;
      int reason = trail.reasonOf(literal);
      if (reason == Reasons.NONE) {
        core.add(literal);
      } else {
        seeAntecedents(reason);
      }
    }
    marks.clear();
  }

  private void seeAntecedents(int reason) {
    if (Reasons.isClause(reason)) {
      for (int k = 1; k < arena.size(reason); k++) {
        see(arena.data[reason + k]);
      }
    } else {
      see(Reasons.literal(reason));
    }
  }

  private void see(int literal) {
    if (trail.levelOf(literal) > 0) {
      marks.set(literal, Marks.SEEN);
    }
  }
}
