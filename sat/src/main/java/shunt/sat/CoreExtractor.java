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
    for (int i = trail.size - 1, visited = 0; visited < marks.count(); i--) {
      int literal = trail.literals[i];
      if (marks.of(literal) == Marks.CLEAR) {
        continue;
      }
      visited++;
      int reason = trail.reasonOf(literal);
      if (reason == Reasons.NONE) {
        core.add(literal);
      } else if (Reasons.isClause(reason)) {
        for (int k = 1; k < arena.size(reason); k++) {
          see(arena.data[reason + k]);
        }
      } else {
        see(Reasons.literal(reason));
      }
    }
    marks.clear();
  }

  private void see(int literal) {
    if (trail.levelOf(literal) > 0) {
      marks.set(literal, Marks.SEEN);
    }
  }
}
