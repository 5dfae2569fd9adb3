package shunt.sat.store;

import java.util.Arrays;

/** The current assignment, in the order it was made, with each variable's level and reason. */
public final class Trail {
  public static final byte TRUE = 1;
  public static final byte FALSE = -1;
  public static final byte UNASSIGNED = 0;

  /** Indexed by literal. */
  public byte[] values = new byte[0];

  public int[] literals = new int[0];
  public int size;

  /** Each variable's level and reason side by side, as analysis reads both. */
  private int[] origins = new int[0];

  private int[] levelStarts = new int[16];
  private int level;
  private int variables;

  public void resize(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    literals = Arrays.copyOf(literals, capacity);
    origins = Arrays.copyOf(origins, 2 * capacity);
  }

  /** Returns the length of the arrays that variables index. */
  public int capacity() {
    return literals.length;
  }

  public int variables() {
    return variables;
  }

  /** Returns a fresh variable, for which there must be capacity. */
  public int addVariable() {
    return ++variables;
  }

  public void assign(int literal, int reason) {
    values[literal] = TRUE;
    values[Literals.not(literal)] = FALSE;
    origins[literal & ~1] = level;
    origins[literal | 1] = reason;
    literals[size++] = literal;
  }

  public void openLevel() {
    levelStarts = Capacity.ensure(levelStarts, level + 2L);
    levelStarts[++level] = size;
  }

  /** Undoes every level above {@code target}, handing its literals back to the order. */
  public void backtrack(int target, VariableOrder order) {
    int start = levelStarts[target + 1];
    for (int i = size - 1; i >= start; i--) {
      int literal = literals[i];
      values[literal] = UNASSIGNED;
      values[Literals.not(literal)] = UNASSIGNED;
      order.release(literal);
    }
    size = start;
    level = target;
  }

  public int level() {
    return level;
  }

  /** Returns the position of a level's first literal; the trail's end for a level not yet open. */
  public int levelStart(int decisionLevel) {
    return decisionLevel > level ? size : levelStarts[decisionLevel];
  }

  public int levelOf(int literal) {
    return origins[literal & ~1];
  }

  public int reasonOf(int literal) {
    return origins[literal | 1];
  }

  public void setReason(int literal, int reason) {
    origins[literal | 1] = reason;
  }

  public boolean isTrue(int literal) {
    return values[literal] == TRUE;
  }

  public boolean isFalse(int literal) {
    return values[literal] == FALSE;
  }

  public boolean isAssigned(int literal) {
    return values[literal] != UNASSIGNED;
  }

  /** Returns whether the literal holds whatever is decided or assumed. */
  public boolean isFact(int literal) {
    return isTrue(literal) && levelOf(literal) == 0;
  }
}
