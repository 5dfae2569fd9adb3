package shunt.maxsat.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.ClauseSink;

/** Sums the weights in binary. Its size is linear in their bits, but it propagates weakly. */
final class Adder {
  private static final int BITS = Long.SIZE;

  private final ClauseSink sink;

  /** The literal of each bit of the sum, or 0 where that is never set. */
  private final int[] bits = new int[BITS];

  Adder(ClauseSink sink, int[] literals, long[] weights) {
    this.sink = sink;
    IntArrayList column = new IntArrayList();
    for (int bit = 0; bit < BITS; bit++) {
      for (int i = 0; i < literals.length; i++) {
        if ((weights[i] >> bit & 1) != 0) {
          column.add(literals[i]);
        }
      }
      IntArrayList carries = new IntArrayList();
      int next = 0;
      while (column.size() - next > 1) {
        int[] inputs = new int[Math.min(3, column.size() - next)];
        column.getElements(next, inputs, 0, inputs.length);
        next += inputs.length;
        column.add(digit(inputs, 0));
        carries.add(digit(inputs, 1));
      }
      bits[bit] = next < column.size() ? column.getInt(next) : 0;
      column = carries;
    }
  }

  /** Returns a literal equal to a binary digit of the number of true inputs. */
  private int digit(int[] inputs, int position) {
    int output = sink.newVariable();
    if (position == 1 && inputs.length == 3) {
      // The majority needs only two of its inputs, and so propagates sooner than its truth table.
      for (int i = 0; i < 3; i++) {
        sink.addClause(-inputs[i], -inputs[(i + 1) % 3], output);
        sink.addClause(inputs[i], inputs[(i + 1) % 3], -output);
      }
      return output;
    }
    int[] clause = new int[inputs.length + 1];
    for (int row = 0; row < 1 << inputs.length; row++) {
      for (int i = 0; i < inputs.length; i++) {
        clause[i] = (row >> i & 1) != 0 ? -inputs[i] : inputs[i];
      }
      clause[inputs.length] = (Integer.bitCount(row) >> position & 1) != 0 ? output : -output;
      sink.addClause(clause);
    }
    return output;
  }

  /** Forbids each bit that the limit lacks together with all the higher bits that it has. */
  void atMost(long limit) {
    sink.family("cardinality");
    IntArrayList clause = new IntArrayList();
    for (int bit = BITS - 1; bit >= 0; bit--) {
      boolean inLimit = (limit >> bit & 1) != 0;
      if (bits[bit] == 0) {
        if (inLimit) {
          return;
        }
        continue;
      }
      clause.add(-bits[bit]);
      if (!inLimit) {
        sink.addClause(clause.elements(), clause.size());
        clause.popInt();
      }
    }
  }
}
