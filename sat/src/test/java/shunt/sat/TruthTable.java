package shunt.sat;

/** Reads the rows of a truth table, in which bit v - 1 is the value of variable v. */
final class TruthTable {
  private TruthTable() {}

  static boolean holds(int row, int literal) {
    return (row >> (Math.abs(literal) - 1) & 1) == (literal > 0 ? 1 : 0);
  }
}
