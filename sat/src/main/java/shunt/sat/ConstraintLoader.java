package shunt.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Brings the caller's constraints into the engine on level 0, simplified by the facts. */
final class ConstraintLoader {
  private static final int LONGEST_FOR_SCAN = 16;

  private final Engine engine;
  private final Trail trail;
  private int[] clause = new int[LONGEST_FOR_SCAN];

  ConstraintLoader(Engine engine) {
    this.engine = engine;
    this.trail = engine.trail;
  }

  void addClause(int[] external, int length) {
    engine.backtrack(0);
    engine.statistics.clauses++;
    if (engine.attribution != null) {
      engine.attribution.onClause();
    }
    engine.statistics.ticks += 2L * length;
    clause = Capacity.ensure(clause, length);
    for (int i = 0; i < length; i++) {
      clause[i] = Literals.internal(external[i]);
    }
    store(length);
  }

  void addGuard(int externalLiteral, int externalGuard) {
    engine.backtrack(0);
    int literal = Literals.internal(externalLiteral);
    int guard = Literals.internal(externalGuard);
    engine.propagator.setGuard(literal, guard);
    if (trail.isAssigned(literal) || trail.isAssigned(guard)) {
      addClause(new int[] {-externalLiteral, externalGuard}, 2);
      return;
    }
    engine.statistics.clauses++;
    engine.propagator.implications.add(literal, guard);
    if (engine.attribution != null) {
      engine.attribution.onClause();
      engine.attribution.onStored(guard, Reasons.binary(Literals.not(literal)));
    }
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
      engine.proof.add(clause, size);
    }
    switch (size) {
      case 0 -> engine.refute();
      case 1 -> engine.addFact(clause[0]);
      default -> {
        int reason = engine.propagator.store(clause, size, false);
        if (engine.attribution != null) {
          engine.attribution.onStored(clause[0], reason);
        }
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

  int addAtMostOne(int[] external) {
    int constraint = engine.atMostOnes.create();
    if (engine.attribution != null) {
      engine.attribution.onAtMostOne();
    }
    for (int literal : external) {
      addMember(constraint, Literals.internal(literal));
    }
    return constraint;
  }

  void addMember(int constraint, int literal) {
    engine.backtrack(0);
    if (engine.refuted || trail.isFalse(literal)) {
      return;
    }
    if (engine.atMostOnes.hasTrueMember(constraint, trail)
        || engine.propagator.isMember(constraint, literal)) {
      engine.addFact(Literals.not(literal));
      return;
    }
    if (trail.isTrue(literal)) {
      IntLists members = engine.atMostOnes.members;
      for (int i = members.start(constraint); i < members.end(constraint); i++) {
        engine.addFact(Literals.not(members.data[i]));
      }
    }
    engine.propagator.attachMember(constraint, literal);
  }

  /** Undoes the elimination of a variable, if it was eliminated. */
  void restore(int variable) {
    if (!engine.eliminated.contains(variable)) {
      return;
    }
    engine.backtrack(0);
    IntArrayList restored = new IntArrayList();
    for (int[] literals : engine.eliminated.restore(variable, restored)) {
      clause = Capacity.ensure(clause, literals.length);
      System.arraycopy(literals, 0, clause, 0, literals.length);
      store(literals.length);
    }
    for (int i = 0; i < restored.size(); i++) {
      engine.order.offer(restored.getInt(i));
    }
  }
}
