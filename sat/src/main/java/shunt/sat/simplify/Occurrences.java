package shunt.sat.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.core.Assigner;
import shunt.sat.core.ClauseDatabase;
import shunt.sat.core.Propagator;
import shunt.sat.proof.Proof;
import shunt.sat.store.ClauseArena;
import shunt.sat.store.Counters;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;

/**
 * The formula as subsumption and elimination need it: every clause in the arena, binary ones too,
 * none watched, and the caller's listed under each of their literals. Lists may hold garbage. New
 * facts wait on the trail for {@link #close}, so clauses may hold assigned literals.
 */
public final class Occurrences {
  final IntLists lists = new IntLists(4);

  /** Whether a variable has lost a clause since elimination last tried it. */
  final boolean[] touched;

  public final Trail trail;
  public final ClauseArena arena;

  private final Propagator propagator;
  private final Assigner assigner;
  private final ClauseDatabase database;
  private final EliminatedVariables eliminated;
  private final Proof proof;
  private final Counters counters;
  private final IntArrayList scratch = new IntArrayList();
  private boolean listed;

  public Occurrences(
      Trail trail,
      ClauseArena arena,
      Propagator propagator,
      Assigner assigner,
      ClauseDatabase database,
      EliminatedVariables eliminated,
      Proof proof,
      Counters counters) {
    this.trail = trail;
    this.arena = arena;
    this.propagator = propagator;
    this.assigner = assigner;
    this.database = database;
    this.eliminated = eliminated;
    this.proof = proof;
    this.counters = counters;
    touched = new boolean[trail.variables() + 1];
    for (int clause = arena.first(); arena.contains(clause); clause = arena.next(clause)) {
      if (!arena.isGarbage(clause) && hasAssigned(clause)) {
        strengthen(clause, Literals.NONE);
      }
      counters.ticks++;
    }
    takeBinaries();
  }

  private boolean hasAssigned(int clause) {
    for (int i = clause; i < clause + arena.size(clause); i++) {
      if (trail.isAssigned(arena.data[i])) {
        return true;
      }
    }
    return false;
  }

  private void takeBinaries() {
    IntLists implications = propagator.implications;
    int[] pair = new int[2];
    for (int literal = 2; literal < 2 * trail.variables() + 2; literal++) {
      pair[0] = Literals.not(literal);
      int kept = implications.start(literal);
      for (int i = kept; i < implications.end(literal); i++) {
        pair[1] = implications.data[i];
        if (pair[1] < 0) {
          implications.data[kept++] = pair[1];
        } else if (pair[0] < pair[1] && !trail.isTrue(pair[0]) && !trail.isTrue(pair[1])) {
          arena.add(pair, 2, false);
          counters.ticks++;
        }
      }
      implications.truncate(literal, kept);
    }
  }

  public boolean isRefuted() {
    return assigner.isRefuted();
  }

  boolean isInAtMostOne(int literal) {
    // All that is left in the implication lists are the at-most-one constraints.
    return propagator.implications.start(literal) < propagator.implications.end(literal);
  }

  /** Fills the lists, which subsumption alone does not need. */
  void list() {
    listed = true;
    lists.resize(2 * trail.variables() + 2);
    for (int clause = arena.first(); arena.contains(clause); clause = arena.next(clause)) {
      if (!arena.isGarbage(clause) && !arena.isLearnt(clause)) {
        enlist(clause);
      }
    }
  }

  private void enlist(int clause) {
    for (int i = clause; i < clause + arena.size(clause); i++) {
      lists.add(arena.data[i], clause);
    }
    counters.ticks += arena.size(clause);
  }

  /** Drops the garbage and the satisfied clauses from a list, and returns how many are left. */
  int tidy(int literal) {
    int kept = lists.start(literal);
    counters.ticks += 1 + lists.end(literal) - kept;
    for (int i = kept; i < lists.end(literal); i++) {
      int clause = lists.data[i];
      if (!arena.isGarbage(clause)) {
        if (database.hasFact(clause)) {
          remove(clause);
        } else {
          lists.data[kept++] = clause;
        }
      }
    }
    lists.truncate(literal, kept);
    return kept - lists.start(literal);
  }

  /** Adds a derived clause of unassigned literals. Returns it, or none if it is a unit or empty. */
  int derive(int[] literals, int size, boolean learnt) {
    if (size == 0) {
      assigner.refute();
      return Reasons.NONE;
    }
    proof.add(literals, size);
    if (size == 1) {
      trail.assign(literals[0], Reasons.NONE);
      return Reasons.NONE;
    }
    // Implication lists do not tell learnt clauses from the others.
    int clause = arena.add(literals, size, learnt && size > 2);
    if (listed && !arena.isLearnt(clause)) {
      enlist(clause);
    }
    return clause;
  }

  public void remove(int clause) {
    arena.markGarbage(clause);
    for (int i = clause; i < clause + arena.size(clause); i++) {
      touched[Literals.variable(arena.data[i])] = true;
    }
  }

  /** Replaces a clause by one without this literal and the false ones. Returns that, or none. */
  int strengthen(int clause, int dropped) {
    remove(clause);
    if (database.hasFact(clause)) {
      return Reasons.NONE;
    }
    scratch.clear();
    for (int i = clause; i < clause + arena.size(clause); i++) {
      if (arena.data[i] != dropped && !trail.isFalse(arena.data[i])) {
        scratch.add(arena.data[i]);
      }
    }
    int shorter = derive(scratch.elements(), scratch.size(), arena.isLearnt(clause));
    if (shorter != Reasons.NONE) {
      arena.inherit(shorter, clause);
    }
    return shorter;
  }

  /** Gives the clauses back to the propagator, and propagates the new facts. */
  void close() {
    for (int clause = arena.first(); arena.contains(clause); clause = arena.next(clause)) {
      if (arena.isGarbage(clause)) {
        continue;
      }
      if (arena.size(clause) == 2) {
        propagator.attachBinary(arena.data[clause], arena.data[clause + 1]);
        arena.markMoved(clause);
      } else if (arena.isLearnt(clause) && hasEliminated(clause)) {
        arena.markGarbage(clause);
      }
      counters.ticks += 3;
    }
    database.collect();
    if (!assigner.isRefuted() && propagator.propagate() != Reasons.NONE) {
      assigner.refute();
    }
  }

  private boolean hasEliminated(int clause) {
    for (int i = clause; i < clause + arena.size(clause); i++) {
      if (eliminated.contains(Literals.variable(arena.data[i]))) {
        return true;
      }
    }
    return false;
  }
}
