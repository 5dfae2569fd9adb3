package shunt.sat.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Counters;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;

/**
 * Bounded variable elimination: replaces a variable's clauses by their resolvents where these are
 * hardly more. If some of the clauses define the variable as a conjunction, only resolvents between
 * one of those and one of the rest are needed.
 */
final class Eliminator {
  private static final int MOST_OCCURRENCES = 100;
  private static final int LONGEST_RESOLVENT = 100;

  private final Occurrences occurrences;
  private final EliminatedVariables eliminated;
  private final Counters counters;
  private final int growth;
  private final Trail trail;
  private final ClauseArena arena;
  private final IntLists lists;
  private final boolean[] present;

  /** The resolvents on the present variable, each closed by {@link Literals#NONE}. */
  private final IntArrayList resolvents = new IntArrayList();

  private final IntArrayList scratch = new IntArrayList();

  // How many clauses at the start of the defined literal's list, and its negation's, define it.
  private int defining;
  private int definingNegated;

  Eliminator(
      Occurrences occurrences, EliminatedVariables eliminated, Counters counters, int growth) {
    this.occurrences = occurrences;
    this.eliminated = eliminated;
    this.counters = counters;
    this.growth = growth;
    trail = occurrences.trail;
    arena = occurrences.arena;
    lists = occurrences.lists;
    present = new boolean[2 * trail.variables() + 2];
  }

  void run(Effort effort) {
    occurrences.list();
    Arrays.fill(occurrences.touched, true);
    for (long[] ranked = candidates(); ranked.length > 0; ranked = candidates()) {
      for (long candidate : ranked) {
        if (!effort.remains()) {
          return;
        }
        tryToEliminate((int) candidate);
      }
    }
  }

  /** Returns the touched variables, in the low half of each number, with the cheapest first. */
  private long[] candidates() {
    LongArrayList candidates = new LongArrayList();
    for (int variable = 1; variable <= trail.variables(); variable++) {
      int literal = Literals.of(variable, true);
      if (occurrences.touched[variable] && isEliminable(literal)) {
        long pairs = (long) length(literal) * length(Literals.not(literal));
        candidates.add(Math.min(pairs, Integer.MAX_VALUE) << 32 | variable);
      }
    }
    counters.ticks += trail.variables() / 16;
    long[] ranked = candidates.toLongArray();
    Arrays.sort(ranked);
    return ranked;
  }

  private int length(int literal) {
    return lists.end(literal) - lists.start(literal);
  }

  private boolean isEliminable(int literal) {
    return !trail.isAssigned(literal)
        && eliminated.mayAdd(Literals.variable(literal))
        && !occurrences.isInAtMostOne(literal)
        && !occurrences.isInAtMostOne(Literals.not(literal));
  }

  private void tryToEliminate(int variable) {
    int literal = Literals.of(variable, true);
    int positive = occurrences.tidy(literal);
    int negative = occurrences.tidy(Literals.not(literal));
    occurrences.touched[variable] = false;
    if (trail.isAssigned(literal)
        || (Math.min(positive, negative) > 0 && Math.max(positive, negative) > MOST_OCCURRENCES)) {
      return;
    }
    if (!findDefinition(literal)) {
      literal = Literals.not(literal);
      findDefinition(literal);
    }
    if (resolveAll(literal, positive + negative + growth)) {
      setAside(literal);
      addResolvents();
    }
  }

  /** Looks for {@code literal = a & b & ...}, and moves its clauses to the front of their lists. */
  private boolean findDefinition(int literal) {
    int negation = Literals.not(literal);
    defining = 0;
    definingNegated = 0;
    markImplied(negation, true);
    for (int i = lists.start(literal); i < lists.end(literal) && defining == 0; i++) {
      if (negatesOnlyMarked(lists.data[i], literal)) {
        swap(i, lists.start(literal) + defining++);
      }
    }
    markImplied(negation, false);
    if (defining == 0) {
      return false;
    }
    int base = lists.data[lists.start(literal)];
    mark(base, true);
    for (int i = lists.start(negation); i < lists.end(negation); i++) {
      int clause = lists.data[i];
      if (arena.size(clause) == 2 && present[Literals.not(other(clause, negation))]) {
        swap(i, lists.start(negation) + definingNegated++);
      }
    }
    mark(base, false);
    return true;
  }

  private void markImplied(int negation, boolean value) {
    for (int i = lists.start(negation); i < lists.end(negation); i++) {
      if (arena.size(lists.data[i]) == 2) {
        present[other(lists.data[i], negation)] = value;
      }
    }
  }

  private boolean negatesOnlyMarked(int clause, int except) {
    for (int i = clause; i < clause + arena.size(clause); i++) {
      if (arena.data[i] != except && !present[Literals.not(arena.data[i])]) {
        return false;
      }
    }
    return true;
  }

  private int other(int binary, int literal) {
    return arena.data[binary] ^ arena.data[binary + 1] ^ literal;
  }

  private void swap(int position, int otherPosition) {
    int clause = lists.data[position];
    lists.data[position] = lists.data[otherPosition];
    lists.data[otherPosition] = clause;
  }

  private void mark(int clause, boolean value) {
    for (int i = clause; i < clause + arena.size(clause); i++) {
      present[arena.data[i]] = value;
    }
  }

  /** Collects the resolvents, and returns whether they are few and short enough. */
  private boolean resolveAll(int literal, int most) {
    int negation = Literals.not(literal);
    resolvents.clear();
    int count = 0;
    for (int i = 0; i < length(literal) && count <= most; i++) {
      int clause = lists.data[lists.start(literal) + i];
      int from = i < defining ? definingNegated : 0;
      int to = defining == 0 || i < defining ? length(negation) : definingNegated;
      mark(clause, true);
      for (int k = from; k < to && count <= most; k++) {
        int before = resolvents.size();
        if (resolve(clause, lists.data[lists.start(negation) + k], literal)) {
          count = resolvents.size() - before > LONGEST_RESOLVENT ? most + 1 : count + 1;
        }
      }
      mark(clause, false);
    }
    return count <= most;
  }

  /** Appends the resolvent of a marked clause and another, unless it is a tautology. */
  private boolean resolve(int marked, int other, int pivot) {
    counters.ticks++;
    int before = resolvents.size();
    for (int i = other; i < other + arena.size(other); i++) {
      int literal = arena.data[i];
      if (literal == Literals.not(pivot) || present[literal]) {
        continue;
      }
      if (present[Literals.not(literal)]) {
        resolvents.size(before);
        return false;
      }
      resolvents.add(literal);
    }
    for (int i = marked; i < marked + arena.size(marked); i++) {
      if (arena.data[i] != pivot) {
        resolvents.add(arena.data[i]);
      }
    }
    resolvents.add(Literals.NONE);
    return true;
  }

  private void setAside(int pivot) {
    counters.eliminated++;
    eliminated.add(Literals.variable(pivot));
    for (int literal : new int[] {pivot, Literals.not(pivot)}) {
      for (int i = lists.start(literal); i < lists.end(literal); i++) {
        int clause = lists.data[i];
        eliminated.addClause(arena.data, clause, arena.size(clause));
        occurrences.remove(clause);
        arena.markMoved(clause);
      }
    }
  }

  private void addResolvents() {
    boolean satisfied = false;
    scratch.clear();
    for (int i = 0; i < resolvents.size() && !occurrences.isRefuted(); i++) {
      int literal = resolvents.getInt(i);
      if (literal == Literals.NONE) {
        if (!satisfied) {
          occurrences.derive(scratch.elements(), scratch.size(), false);
        }
        satisfied = false;
        scratch.clear();
      } else if (trail.isAssigned(literal)) {
        satisfied |= trail.isTrue(literal);
      } else {
        scratch.add(literal);
      }
    }
  }
}
