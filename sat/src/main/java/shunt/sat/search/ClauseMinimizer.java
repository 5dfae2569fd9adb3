package shunt.sat.search;

import shunt.sat.store.Antecedents;
import shunt.sat.store.Marks;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/** Recursive minimisation: drops the literals of a learnt clause that its other literals imply. */
final class ClauseMinimizer {
  /** Bounds the Java stack; giving up only keeps a literal. */
  private static final int MAX_DEPTH = 500;

  private final Trail trail;
  private final Antecedents antecedents;
  private final Marks marks;

  /** The clause's levels, hashed: a literal of any other level cannot be implied. */
  private long levels;

  ClauseMinimizer(Trail trail, Antecedents antecedents, Marks marks) {
    this.trail = trail;
    this.antecedents = antecedents;
    this.marks = marks;
  }

  /** Shortens the clause, whose literals are marked seen, keeping its first. Returns its size. */
  int minimize(int[] clause, int size) {
    levels = 0;
    for (int i = 1; i < size; i++) {
      levels |= 1L << trail.levelOf(clause[i]);
    }
    int kept = 1;
    for (int i = 1; i < size; i++) {
      if (!hasImpliedReason(clause[i], 0)) {
        clause[kept++] = clause[i];
      }
    }
    return kept;
  }

  private boolean hasImpliedReason(int literal, int depth) {
    int reason = trail.reasonOf(literal);
    if (reason == Reasons.NONE) {
      return false;
    }
    if (Reasons.isBinary(reason)) {
      return isImplied(Reasons.literal(reason), depth);
    }
    int[] data = antecedents.data(reason);
    for (int i = antecedents.start(reason), end = antecedents.end(reason); i < end; i++) {
      if (!isImplied(data[i], depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean isImplied(int literal, int depth) {
    byte mark = marks.of(literal);
    if (mark != Marks.CLEAR) {
      return mark != Marks.NEEDED;
    }
    int level = trail.levelOf(literal);
    if (level == 0) {
      return true;
    }
    if ((levels & (1L << level)) == 0 || depth == MAX_DEPTH) {
      return false;
    }
    boolean implied = hasImpliedReason(literal, depth + 1);
    marks.set(literal, implied ? Marks.IMPLIED : Marks.NEEDED);
    return implied;
  }
}
