package shunt.sat.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.store.Antecedents;
import shunt.sat.store.Marks;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/** Traces a falsified assumption back to the assumptions that falsify it. */
public final class CoreExtractor {
  private final Trail trail;
  private final Antecedents antecedents;
  private final Marks marks;

  public CoreExtractor(Trail trail, Antecedents antecedents, Marks marks) {
    this.trail = trail;
    this.antecedents = antecedents;
    this.marks = marks;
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
      } else if (Reasons.isBinary(reason)) {
        see(Reasons.literal(reason));
      } else {
        for (int k = antecedents.start(reason); k < antecedents.end(reason); k++) {
          see(antecedents.data(reason)[k]);
        }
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
