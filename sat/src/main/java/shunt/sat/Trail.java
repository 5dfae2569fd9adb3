package shunt.sat;

import java.util.Arrays;

/** The current assignment, in the order it was made, with each variable's level and reason. */
final class Trail {
  static final byte TRUE = 1;
  static final byte FALSE = -1;
  static final byte UNASSIGNED = 0;

  /** Indexed by literal. */
  byte[] values = new byte[0];

  int[] literals = new int[0];
  int size;

  /** Each variable's level and reason side by side, as analysis reads both. */
  private int[] origins = new int[0];

  private int[] levelStarts = new int[16];
  private int level;

  void resize(int variables) {
    values = Arrays.copyOf(values, 2 * variables);
    literals = Arrays.copyOf(literals, variables);
    origins = Arrays.copyOf(origins, 2 * variables);
  }

  void assign(int literal, int reason) {
    values[literal] = TRUE;
    values[Literals.not(literal)] = FALSE;
    origins[literal & ~1] = level;
    origins[literal | 1] = reason;
    literals[size++] = literal;
  }

  void openLevel() {
    levelStarts = Capacity.ensure(levelStarts, level + 2L);
    levelStarts[++level] = size;
  }

  /** Undoes every level above {@code target}, handing its literals back to the order. */
  void backtrack(int target, VariableOrder order) {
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

  int level() {
    return level;
  }

  /** Returns the position of a level's first literal; the trail's end for a level not yet open. */
  int levelStart(int decisionLevel) {
    return decisionLevel > level ? size : levelStarts[decisionLevel];
  }

  int levelOf(int literal) {
    return origins[literal & ~1];
  }

  int reasonOf(int literal) {
    return origins[literal | 1];
  }

  void setReason(int literal, int reason) {
    origins[literal | 1] = reason;
  }

  boolean isTrue(int literal) {
    return values[literal] == TRUE;
  }

  boolean isFalse(int literal) {
    return values[literal] == FALSE;
  }

  boolean isAssigned(int literal) {
    return values[literal] != UNASSIGNED;
  }

  /** Returns whether the literal holds whatever is decided or assumed. */
  boolean isFact(int literal) {
    return isTrue(literal) && levelOf(literal) == 0;
  }
}
