package shunt.sat.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Counters;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;

/**
 * Removes clauses that contain another, and literals whose negation is all that keeps a clause from
 * doing so. Clauses are visited from short to long and compared with those before them, each of
 * which is filed under just one of its variables.
 */
final class Subsumer {
  private static final int LONGEST = 64;
  private static final int UNRELATED = -1;

  private final Occurrences occurrences;
  private final Counters counters;
  private final ClauseArena arena;

  /** For a variable: pairs of a signature, which hashes a clause's variables, and that clause. */
  private final IntLists filed = new IntLists(4);

  private final boolean[] present;

  Subsumer(Occurrences occurrences, Counters counters) {
    this.occurrences = occurrences;
    this.counters = counters;
    arena = occurrences.arena;
    int variables = occurrences.trail.variables();
    filed.resize(variables + 1);
    present = new boolean[2 * variables + 2];
  }

  void run(Effort effort) {
    IntArrayList[] bySize = new IntArrayList[LONGEST + 1];
    for (int size = 0; size <= LONGEST; size++) {
      bySize[size] = new IntArrayList();
    }
    for (int clause = arena.first(); arena.contains(clause); clause = arena.next(clause)) {
      if (!arena.isGarbage(clause) && arena.size(clause) <= LONGEST) {
        bySize[arena.size(clause)].add(clause);
      }
    }
    for (IntArrayList clauses : bySize) {
      for (int i = 0; i < clauses.size() && effort.remains(); i++) {
        visit(clauses.getInt(i));
      }
    }
  }

  private void visit(int original) {
    int clause = original;
    while (clause != Reasons.NONE) {
      int signature = mark(clause, true);
      int dropped = compareWithFiled(clause, signature);
      mark(clause, false);
      if (dropped == UNRELATED) {
        // A learnt clause may be deleted later, so it must not stand in for another.
        if (!arena.isLearnt(clause)) {
          filed.addPair(leastUsedVariable(clause), signature, clause);
        }
        return;
      }
      counters.subsumed++;
      if (dropped == Literals.NONE) {
        occurrences.remove(clause);
        return;
      }
      clause = occurrences.strengthen(clause, dropped);
    }
  }

  /** Returns the clause's signature. */
  private int mark(int clause, boolean value) {
    int signature = 0;
    for (int i = clause; i < clause + arena.size(clause); i++) {
      present[arena.data[i]] = value;
      signature |= 1 << ((Literals.variable(arena.data[i]) * 0x9e3779b1) >>> 27);
    }
    return signature;
  }

  /** Returns the first verdict of {@link #compare} that is not unrelated. */
  private int compareWithFiled(int clause, int signature) {
    for (int i = clause; i < clause + arena.size(clause); i++) {
      int variable = Literals.variable(arena.data[i]);
      int end = filed.end(variable);
      counters.ticks += 1 + (end - filed.start(variable)) / 16;
      for (int k = filed.start(variable); k < end; k += 2) {
        int verdict = (filed.data[k] & ~signature) == 0 ? compare(filed.data[k + 1]) : UNRELATED;
        if (verdict != UNRELATED) {
          return verdict;
        }
      }
    }
    return UNRELATED;
  }

  /** Returns the literal that the marked clause can drop, none if it is subsumed, or unrelated. */
  private int compare(int shorter) {
    counters.ticks++;
    int dropped = Literals.NONE;
    for (int i = shorter; i < shorter + arena.size(shorter); i++) {
      int literal = arena.data[i];
      if (!present[literal]) {
        if (dropped != Literals.NONE || !present[Literals.not(literal)]) {
          return UNRELATED;
        }
        dropped = Literals.not(literal);
      }
    }
    return dropped;
  }

  private int leastUsedVariable(int clause) {
    int best = Literals.variable(arena.data[clause]);
    for (int i = clause + 1; i < clause + arena.size(clause); i++) {
      int variable = Literals.variable(arena.data[i]);
      if (filed.end(variable) - filed.start(variable) < filed.end(best) - filed.start(best)) {
        best = variable;
      }
    }
    return best;
  }
}
