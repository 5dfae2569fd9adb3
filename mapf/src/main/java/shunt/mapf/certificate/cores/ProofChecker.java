package shunt.mapf.certificate.cores;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks a refutation of some clauses, and shares nothing with the engine that found it. A lemma is
 * taken only if unit propagation finds a conflict once all its literals are false.
 */
final class ProofChecker {
  /** By {@link #index} of a literal: whether it is true, and the clauses that watch it. */
  private final boolean[] isTrue;

  private final int[][][] watchers;
  private final int[] watcherCounts;
  private final int[] trail;
  private int assigned;
  private int propagated;
  private boolean refuted;

  /** The lemmas that can be forgotten, by their sorted literals. */
  private final Map<IntArrayList, int[]> lemmas = new HashMap<>();

  ProofChecker(int variableCount, List<int[]> clauses) {
    isTrue = new boolean[2 * variableCount + 2];
    watchers = new int[isTrue.length][0][];
    watcherCounts = new int[isTrue.length];
    trail = new int[variableCount];
    for (int[] clause : clauses) {
      add(clause);
    }
  }

  /** Returns whether the clauses taken so far conflict by unit propagation. */
  boolean isRefuted() {
    return refuted;
  }

  /** Takes a lemma if it follows, and returns whether it does. */
  boolean derive(int[] lemma) {
    int before = assigned;
    boolean follows = refuted;
    for (int literal : lemma) {
      follows |= !assign(index(-literal));
    }
    follows = follows || !propagate();
    while (assigned > before) {
      isTrue[trail[--assigned]] = false;
    }
    propagated = assigned;
    if (follows) {
      lemmas.put(sorted(lemma), add(lemma));
    }
    return follows;
  }

  /** Stops propagating a lemma. That only saves time, since the lemma stays true. */
  void forget(int[] lemma) {
    int[] clause = lemmas.remove(sorted(lemma));
    if (clause != null && clause.length > 0) {
      clause[0] = 0;
    }
  }

  private static IntArrayList sorted(int[] literals) {
    int[] copy = literals.clone();
    Arrays.sort(copy);
    return IntArrayList.wrap(copy);
  }

  /** Numbers the literals from 2, so that a literal and its negation differ in the last bit. */
  private static int index(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  /** Stores the literals of a clause that are not false for good, and returns them. */
  private int[] add(int[] literals) {
    int[] clause = new int[literals.length];
    int size = 0;
    for (int literal : literals) {
      if (!isTrue[index(-literal)]) {
        clause[size++] = index(literal);
      }
    }
    clause = size < clause.length ? Arrays.copyOf(clause, size) : clause;
    if (size > 1) {
      watch(clause[0], clause);
      watch(clause[1], clause);
    } else {
      refuted = refuted || size == 0 || !assign(clause[0]) || !propagate();
    }
    return clause;
  }

  private void watch(int literal, int[] clause) {
    if (watcherCounts[literal] == watchers[literal].length) {
      watchers[literal] = Arrays.copyOf(watchers[literal], 2 * watcherCounts[literal] + 4);
    }
    watchers[literal][watcherCounts[literal]++] = clause;
  }

  /** Makes a literal true, or returns false if it is false. */
  private boolean assign(int literal) {
    if (!isTrue[literal] && !isTrue[literal ^ 1]) {
      isTrue[literal] = true;
      trail[assigned++] = literal;
    }
    return isTrue[literal];
  }

  /** Returns false at a conflict. A clause is looked at when one of its first two turns false. */
  private boolean propagate() {
    while (propagated < assigned) {
      int falsified = trail[propagated++] ^ 1;
      for (int i = watcherCounts[falsified] - 1; i >= 0; i--) {
        int[] clause = watchers[falsified][i];
        if (clause[0] == 0 || movesWatch(clause, falsified)) {
          watchers[falsified][i] = watchers[falsified][--watcherCounts[falsified]];
        } else if (!assign(clause[0])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Watches another literal, or returns false if only the first is true or can become so. */
  private boolean movesWatch(int[] clause, int falsified) {
    if (clause[0] == falsified) {
      clause[0] = clause[1];
      clause[1] = falsified;
    }
    for (int i = 2; i < clause.length && !isTrue[clause[0]]; i++) {
      if (!isTrue[clause[i] ^ 1]) {
        clause[1] = clause[i];
        clause[i] = falsified;
        watch(clause[1], clause);
        return true;
      }
    }
    return false;
  }
}
