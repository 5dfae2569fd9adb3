package shunt.sat.store;

import java.util.Arrays;

/** Marks on variables during one analysis, cleared in time proportional to their number. */
public final class Marks {
  public static final byte CLEAR = 0;

  /** In the learnt clause, or resolved away on the conflict's level. */
  public static final byte SEEN = 1;

  /** Implied by the learnt clause's literals. */
  public static final byte IMPLIED = 2;

  /** Known not to be implied by them. */
  public static final byte NEEDED = 3;

  private byte[] marks = new byte[0];
  private int[] marked = new int[0];
  private int size;

  public void resize(int variables) {
    marks = Arrays.copyOf(marks, variables);
    marked = Arrays.copyOf(marked, variables);
  }

  public byte of(int literal) {
    return marks[Literals.variable(literal)];
  }

  public void set(int literal, byte mark) {
    int variable = Literals.variable(literal);
    if (marks[variable] == CLEAR) {
      marked[size++] = variable;
    }
    marks[variable] = mark;
  }

  public int count() {
    return size;
  }

  public void clear() {
    while (size > 0) {
      marks[marked[--size]] = CLEAR;
    }
  }
}
