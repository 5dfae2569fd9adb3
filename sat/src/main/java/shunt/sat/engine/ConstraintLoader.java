package shunt.sat.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import shunt.sat.core.Assigner;
import shunt.sat.core.ObserverSlot;
import shunt.sat.core.Propagator;
import shunt.sat.proof.Proof;
import shunt.sat.simplify.EliminatedVariables;
import shunt.sat.store.AtMostOneStore;
import shunt.sat.store.Capacity;
import shunt.sat.store.Counters;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Reasons;
import shunt.sat.store.Trail;
import shunt.sat.store.VariableOrder;

/** Brings the caller's constraints into the engine on level 0, simplified by the facts. */
public final class ConstraintLoader {
  private static final int LONGEST_FOR_SCAN = 16;

  private final Trail trail;
  private final Propagator propagator;
  private final Assigner assigner;
  private final AtMostOneStore atMostOnes;
  private final VariableOrder order;
  private final EliminatedVariables eliminated;
  private final Proof proof;
  private final Counters counters;
  private final ObserverSlot slot;
  private int[] clause = new int[LONGEST_FOR_SCAN];

  ConstraintLoader(
      Trail trail,
      Propagator propagator,
      Assigner assigner,
      AtMostOneStore atMostOnes,
      VariableOrder order,
      EliminatedVariables eliminated,
      Proof proof,
      Counters counters,
      ObserverSlot slot) {
    this.trail = trail;
    this.propagator = propagator;
    this.assigner = assigner;
    this.atMostOnes = atMostOnes;
    this.order = order;
    this.eliminated = eliminated;
    this.proof = proof;
    this.counters = counters;
    this.slot = slot;
  }

  public void addClause(int[] external, int length) {
    assigner.backtrack(0);
    counters.clauses++;
    slot.observer.onClause();
    counters.ticks += 2L * length;
    clause = Capacity.ensure(clause, length);
    for (int i = 0; i < length; i++) {
      clause[i] = Literals.internal(external[i]);
    }
    store(length);
  }

  /**
   * Adds a clause of which one literal is unassigned, and keeps the assignment. If the other is
   * false, the first is not implied until that is undone, but making it false is still a conflict.
   */
  public void addBinaryInPlace(int first, int second) {
    if (trail.level() == 0) {
      addClause(new int[] {first, second}, 2);
      return;
    }
    counters.clauses++;
    slot.observer.onClause();
    int[] literals = {Literals.internal(first), Literals.internal(second)};
    slot.observer.onStored(literals[0], propagator.store(literals, 2, false));
  }

  public void addGuard(int externalLiteral, int externalGuard) {
    assigner.backtrack(0);
    int literal = Literals.internal(externalLiteral);
    int guard = Literals.internal(externalGuard);
    propagator.setGuard(literal, guard);
    if (trail.isAssigned(literal) || trail.isAssigned(guard)) {
      addClause(new int[] {-externalLiteral, externalGuard}, 2);
      return;
    }
    counters.clauses++;
    propagator.implications.add(literal, guard);
    slot.observer.onClause();
    slot.observer.onStored(guard, Reasons.binary(Literals.not(literal)));
  }

  private void store(int length) {
    // Sorting puts repeats side by side; short clauses keep the order that the caller chose.
    boolean sorted = length > LONGEST_FOR_SCAN;
    if (sorted) {
      Arrays.sort(clause, 0, length);
    }
    int size = 0;
    for (int i = 0; i < length; i++) {
      int literal = clause[i];
      int earlier = sameVariable(literal, sorted ? Math.max(0, size - 1) : 0, size);
      if (trail.isTrue(literal) || earlier == Literals.not(literal)) {
        return;
      }
      if (!trail.isFalse(literal) && earlier == Literals.NONE) {
        clause[size++] = literal;
      }
    }
    if (0 < size && size < length) {
      proof.add(clause, size);
    }
    switch (size) {
      case 0 -> assigner.refute();
      case 1 -> assigner.addFact(clause[0]);
      default -> {
        int reason = propagator.store(clause, size, false);
        slot.observer.onStored(clause[0], reason);
      }
    }
  }

  private int sameVariable(int literal, int from, int to) {
    for (int i = from; i < to; i++) {
      if (Literals.variable(clause[i]) == Literals.variable(literal)) {
        return clause[i];
      }
    }
    return Literals.NONE;
  }

  public int addAtMostOne(int[] external) {
    int constraint = atMostOnes.create();
    slot.observer.onAtMostOne();
    for (int literal : external) {
      addMember(constraint, Literals.internal(literal));
    }
    return constraint;
  }

  public void addMember(int constraint, int literal) {
    assigner.backtrack(0);
    if (assigner.isRefuted() || trail.isFalse(literal)) {
      return;
    }
    if (atMostOnes.hasTrueMember(constraint, trail) || propagator.isMember(constraint, literal)) {
      assigner.addFact(Literals.not(literal));
      return;
    }
    if (trail.isTrue(literal)) {
      IntLists members = atMostOnes.members;
      for (int i = members.start(constraint); i < members.end(constraint); i++) {
        assigner.addFact(Literals.not(members.data[i]));
      }
    }
    propagator.attachMember(constraint, literal);
  }

  /** Undoes the elimination of a variable, if it was eliminated. */
  public void restore(int variable) {
    if (!eliminated.contains(variable)) {
      return;
    }
    assigner.backtrack(0);
    IntArrayList restored = new IntArrayList();
    for (int[] literals : eliminated.restore(variable, restored)) {
      clause = Capacity.ensure(clause, literals.length);
      System.arraycopy(literals, 0, clause, 0, literals.length);
      store(literals.length);
    }
    for (int i = 0; i < restored.size(); i++) {
      order.offer(restored.getInt(i));
    }
  }
}
