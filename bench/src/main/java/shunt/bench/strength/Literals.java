package shunt.bench.strength;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An immutable set of statements that a node is, or is not, part of the plan. */
final class Literals {
  /** Bit 2n says that node n is taken, and bit 2n + 1 that it is not. */
  private final BitSet bits;

  private Literals(BitSet bits) {
    this.bits = bits;
  }

  static Literals all(int nodes) {
    BitSet bits = new BitSet();
    bits.set(0, 2 * nodes);
    return new Literals(bits);
  }

  /** Reads a solver's assignment, given each node's variable there. */
  static Literals holding(int[] variables, IntPredicate isTrue) {
    BitSet bits = new BitSet();
    for (int node = 0; node < variables.length; node++) {
      bits.set(2 * node, isTrue.test(variables[node]));
      bits.set(2 * node + 1, isTrue.test(-variables[node]));
    }
    return new Literals(bits);
  }

  static int node(int literal) {
    return literal / 2;
  }

  static boolean isPositive(int literal) {
    return literal % 2 == 0;
  }

  int size() {
    return bits.cardinality();
  }

  /** Returns the first literal from this one on, or -1. */
  int next(int literal) {
    return bits.nextSetBit(literal);
  }

  IntStream stream() {
    return bits.stream();
  }

  Literals and(Literals other) {
    BitSet result = (BitSet) bits.clone();
    result.and(other.bits);
    return new Literals(result);
  }

  Literals without(Literals other) {
    BitSet result = (BitSet) bits.clone();
    result.andNot(other.bits);
    return new Literals(result);
  }
}
