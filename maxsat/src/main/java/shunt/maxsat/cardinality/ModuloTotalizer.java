package shunt.maxsat.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.ClauseSink;

/**
 * A totalizer whose sums have two unary digits. In every model, modulus times a node's highest true
 * quotient plus its highest true remainder is at least the number of true inputs below it.
 */
final class ModuloTotalizer implements UpperBound {
  /** Stands for a literal that a clause does without. */
  private static final int ABSENT = 0;

  /** Element i - 1 of a digit says that it reaches i. */
  private static final class Sum {
    final int[] quotient;
    final int[] remainder;

    Sum(int[] quotient, int[] remainder) {
      this.quotient = quotient;
      this.remainder = remainder;
    }
  }

  private final ClauseSink sink;
  private final int modulus;
  private final int largestQuotient;
  private final IntArrayList clause = new IntArrayList();
  private final Sum total;

  /** Takes limits from 1 up to {@code largest}, which is below the number of inputs. */
  ModuloTotalizer(ClauseSink sink, int[] inputs, int largest) {
    this.sink = sink;
    modulus = Math.max(2, (int) Math.ceil(Math.sqrt(largest + 1.0)));
    largestQuotient = largest / modulus;
    total = sum(inputs, 0, inputs.length);
  }

  @Override
  public void atMost(int count) {
    int quotient = count / modulus;
    for (int i = quotient + 1; i <= total.quotient.length; i++) {
      add(-reaches(total.quotient, i));
    }
    for (int i = count % modulus + 1; i <= total.remainder.length; i++) {
      add(-reaches(total.quotient, quotient), -reaches(total.remainder, i));
    }
  }

  private Sum sum(int[] inputs, int from, int to) {
    int size = to - from;
    if (size == 1) {
      return new Sum(new int[0], new int[] {inputs[from]});
    }
    Sum left = sum(inputs, from, from + size / 2);
    Sum right = sum(inputs, from + size / 2, to);
    int carry = size >= modulus ? sink.newVariable() : ABSENT;
    int[] remainder = variables(Math.min(size, modulus - 1));
    int[] quotient = variables(Math.min(size / modulus, largestQuotient));
    addRemainders(left.remainder, right.remainder, remainder, carry);
    addQuotients(left.quotient, right.quotient, quotient, carry);
    return new Sum(quotient, remainder);
  }

  private void addRemainders(int[] left, int[] right, int[] result, int carry) {
    for (int i = 0; i <= left.length; i++) {
      for (int j = i == 0 ? 1 : 0; j <= right.length; j++) {
        int kept = i + j < modulus ? reaches(result, i + j) : ABSENT;
        add(-reaches(left, i), -reaches(right, j), kept, carry);
        if (i + j > modulus) {
          add(-reaches(left, i), -reaches(right, j), reaches(result, i + j - modulus));
        }
      }
    }
  }

  /** A quotient beyond the last digit has no literal, and so is forbidden. */
  private void addQuotients(int[] left, int[] right, int[] result, int carry) {
    for (int i = 0; i <= left.length; i++) {
      for (int j = 0; j <= right.length; j++) {
        if (i + j > 0) {
          add(-reaches(left, i), -reaches(right, j), reaches(result, i + j));
        }
        if (carry != ABSENT) {
          add(-reaches(left, i), -reaches(right, j), -carry, reaches(result, i + j + 1));
        }
      }
    }
  }

  private static int reaches(int[] digit, int value) {
    return value == 0 || value > digit.length ? ABSENT : digit[value - 1];
  }

  private int[] variables(int count) {
    int[] variables = new int[count];
    for (int i = 0; i < count; i++) {
      variables[i] = sink.newVariable();
    }
    return variables;
  }

  private void add(int... literals) {
    clause.clear();
    for (int literal : literals) {
      if (literal != ABSENT) {
        clause.add(literal);
      }
    }
    sink.addClause(clause.elements(), clause.size());
  }
}
