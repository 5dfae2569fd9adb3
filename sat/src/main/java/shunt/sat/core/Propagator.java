package shunt.sat.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import shunt.sat.store.AtMostOneStore;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Counters;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/**
 * Unit propagation. Binary clauses and at-most-one constraints run to their fixpoint before any
 * long clause is visited: they are cheaper, and make shorter reasons. A theory comes last.
 */
public final class Propagator {
  /** For a true literal: the literals it implies, and the complements of its at-most-ones. */
  public final IntLists implications = new IntLists(2);

  /** For a false literal: pairs of a blocker and a clause that watches it. */
  final IntLists watches = new IntLists(4);

  /** Once literals have guards, learnt clauses are watched here, apart from the caller's. */
  private IntLists learntWatches = watches;

  /** For a literal: the one whose falsity makes it dormant. */
  private int[] guards = new int[0];

  /** After a conflict that is no long clause: the false literal that its reason implies. */
  public int conflictLiteral;

  /** Whether binary clauses are stored and watched like longer ones. */
  public boolean watchesBinaries;

  public @Nullable NativeConstraints theory;

  private final Trail trail;
  private final ClauseArena arena;
  private final AtMostOneStore atMostOnes;
  private final Counters counters;
  private final ObserverSlot slot;
  private int implicationHead;
  private int watchHead;

  public Propagator(
      Trail trail,
      ClauseArena arena,
      AtMostOneStore atMostOnes,
      Counters counters,
      ObserverSlot slot) {
    this.trail = trail;
    this.arena = arena;
    this.atMostOnes = atMostOnes;
    this.counters = counters;
    this.slot = slot;
  }

  public void resize(int variables) {
    implications.resize(2 * variables);
    watches.resize(2 * variables);
    if (learntWatches != watches) {
      learntWatches.resize(2 * variables);
      guards = Arrays.copyOf(guards, 2 * variables);
    }
  }

  public void setGuard(int literal, int guard) {
    if (learntWatches == watches) {
      learntWatches = new IntLists(4);
      learntWatches.resize(watches.count());
      guards = new int[watches.count()];
    }
    guards[literal] = guard;
  }

  public boolean isDormant(int literal) {
    return literal < guards.length && trail.isFalse(guards[literal]);
  }

  /** Stores a clause of two or more literals, and returns it as a reason for its first. */
  public int store(int[] literals, int size, boolean learnt) {
    if (size == 2 && !watchesBinaries) {
      attachBinary(literals[0], literals[1]);
      return Reasons.binary(literals[1]);
    }
    int clause = arena.add(literals, size, learnt);
    attachClause(clause);
    return clause;
  }

  public void attachBinary(int first, int second) {
    implications.add(Literals.not(first), second);
    implications.add(Literals.not(second), first);
  }

  void attachClause(int clause) {
    int first = arena.data[clause];
    int second = arena.data[clause + 1];
    IntLists lists = arena.isLearnt(clause) ? learntWatches : watches;
    lists.addPair(first, second, clause);
    lists.addPair(second, first, clause);
  }

  void detachAllClauses() {
    for (int literal = 0; literal < watches.count(); literal++) {
      watches.truncate(literal, watches.start(literal));
      learntWatches.truncate(literal, learntWatches.start(literal));
    }
  }

  public void attachMember(int constraint, int literal) {
    atMostOnes.members.add(constraint, literal);
    implications.add(literal, ~constraint);
  }

  public boolean isMember(int constraint, int literal) {
    for (int i = implications.start(literal); i < implications.end(literal); i++) {
      if (implications.data[i] == ~constraint) {
        return true;
      }
    }
    return false;
  }

  /** Follows a backtrack. What is left on the trail was fully propagated. */
  public void rewind() {
    implicationHead = trail.size;
    watchHead = trail.size;
    if (theory != null) {
      theory.rewind();
    }
  }

  /** Returns the violated constraint as one of the {@link Reasons}, or none at the fixpoint. */
  public int propagate() {
    int first = implicationHead;
    int conflict = Reasons.NONE;
    while (conflict == Reasons.NONE) {
      if (implicationHead < trail.size) {
        conflict = propagateImplications(trail.literals[implicationHead++]);
      } else if (watchHead < trail.size) {
        conflict = propagateWatches(Literals.not(trail.literals[watchHead++]));
      } else if (theory != null && theory.hasWork()) {
        conflict = theory.propagateNext();
        conflictLiteral = theory.conflictLiteral();
      } else {
        break;
      }
    }
    counters.propagations += implicationHead - first;
    counters.ticks += 2L * (implicationHead - first);
    slot.observer.onPropagated(first, conflict);
    return conflict;
  }

  private int propagateImplications(int literal) {
    if (theory != null) {
      int conflict = theory.enqueue(literal);
      if (conflict != Reasons.NONE) {
        conflictLiteral = theory.conflictLiteral();
        return conflict;
      }
    }
    byte[] values = trail.values;
    int[] list = implications.data;
    int reason = Reasons.binary(Literals.not(literal));
    for (int i = implications.start(literal), end = implications.end(literal); i < end; i++) {
      int implied = list[i];
      if (implied < 0) {
        int conflict = propagateAtMostOne(~implied, literal);
        if (conflict != Reasons.NONE) {
          return conflict;
        }
      } else if (values[implied] == Trail.UNASSIGNED) {
        trail.assign(implied, reason);
      } else if (values[implied] == Trail.FALSE) {
        conflictLiteral = implied;
        return reason;
      }
    }
    return Reasons.NONE;
  }

  private int propagateAtMostOne(int constraint, int literal) {
    byte[] values = trail.values;
    IntLists members = atMostOnes.members;
    int[] list = members.data;
    int reason = Reasons.atMostOne(Literals.not(literal));
    for (int i = members.start(constraint), end = members.end(constraint); i < end; i++) {
      int member = list[i];
      if (values[member] == Trail.UNASSIGNED) {
        trail.assign(Literals.not(member), reason);
      } else if (values[member] == Trail.TRUE && member != literal) {
        conflictLiteral = Literals.not(member);
        return reason;
      }
    }
    return Reasons.NONE;
  }

  private int propagateWatches(int falsified) {
    if (learntWatches == watches) {
      return visit(watches, falsified);
    }
    int conflict = isDormant(falsified) ? Reasons.NONE : visit(watches, falsified);
    return conflict != Reasons.NONE ? conflict : visit(learntWatches, falsified);
  }

  private int visit(IntLists lists, int falsified) {
    byte[] values = trail.values;
    int[] clauses = arena.data;
    int[] list = lists.data;
    int read = lists.start(falsified);
    int end = lists.end(falsified);
    int write = read;
    int visits = (end - read) >> 3;
    int conflict = Reasons.NONE;
    while (read < end) {
      int blocker = list[read];
      int clause = list[read + 1];
      read += 2;
      if (values[blocker] != Trail.TRUE) {
        visits++;
        blocker = clauses[clause] ^ clauses[clause + 1] ^ falsified;
        byte otherValue = values[blocker];
        if (otherValue != Trail.TRUE) {
          int position = findUnfalsified(clauses, clause, values);
          if (position < 0) {
            // The implied literal comes first in its reason.
            clauses[clause] = blocker;
            clauses[clause + 1] = falsified;
            if (otherValue == Trail.FALSE) {
              conflict = clause;
              read -= 2;
              break;
            }
            trail.assign(blocker, clause);
          } else if (values[clauses[position]] == Trail.TRUE) {
            blocker = clauses[position];
          } else {
            int replacement = clauses[position];
            clauses[clause] = blocker;
            clauses[clause + 1] = replacement;
            clauses[position] = falsified;
            lists.addPair(replacement, blocker, clause);
            list = lists.data;
            continue;
          }
        }
      }
      list[write] = blocker;
      list[write + 1] = clause;
      write += 2;
    }
    if (write != read) {
      while (read < end) {
        list[write++] = list[read++];
      }
      lists.truncate(falsified, write);
    }
    counters.ticks += visits;
    return conflict;
  }

  /** Searches round from the last find, so that a long false prefix is not read again and again. */
  private static int findUnfalsified(int[] clauses, int clause, byte[] values) {
    int end = clause + clauses[clause + ClauseArena.SIZE];
    int cursor = clause + clauses[clause + ClauseArena.CURSOR];
    int position = cursor;
    while (position < end && values[clauses[position]] == Trail.FALSE) {
      position++;
    }
    if (position == end) {
      position = clause + 2;
      while (position < cursor && values[clauses[position]] == Trail.FALSE) {
        position++;
      }
      if (position == cursor) {
        return -1;
      }
    }
    clauses[clause + ClauseArena.CURSOR] = position - clause;
    return position;
  }
}
