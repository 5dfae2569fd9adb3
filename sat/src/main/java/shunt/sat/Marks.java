package shunt.sat;

import java.util.Arrays;

/** Marks on variables during one analysis, cleared in time proportional to their number. */
final class Marks {
  static final byte CLEAR = 0;

  /** In the learnt clause, or resolved away on the conflict's level. */
  static final byte SEEN = 1;

  /** Implied by the learnt clause's literals. */
  static final byte IMPLIED = 2;

  /** Known not to be implied by them. */
  static final byte NEEDED = 3;

  private byte[] marks = new byte[0];
  private int[] marked = new int[0];
  private int size;

  void resize(int variables) {
    marks = Arrays.copyOf(marks, variables);
    marked = Arrays.copyOf(marked, variables);
  }

  byte of(int literal) {
    return marks[Literals.variable(literal)];
  }

  void set(int literal, byte mark) {
    int variable = Literals.variable(literal);
    if (marks[variable] == CLEAR) {
      marked[size++] = variable;
    }
    marks[variable] = mark;
  }

  int count() {
    return size;
  }

  void clear() {
    while (size > 0) {
      marks[marked[--size]] = CLEAR;
    }
  }
}
