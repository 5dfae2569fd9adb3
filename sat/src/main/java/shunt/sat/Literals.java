package shunt.sat;

/** Inside the engine, variable v has the literals 2v and 2v + 1, so that they index arrays. */
final class Literals {
  static final int NONE = 0;

  private Literals() {}

  static int internal(int external) {
    return external > 0 ? 2 * external : 1 - 2 * external;
  }

  static int external(int literal) {
    return isNegative(literal) ? -variable(literal) : variable(literal);
  }

  static int of(int variable, boolean positive) {
    return positive ? 2 * variable : 2 * variable + 1;
  }

  static int variable(int literal) {
    return literal >> 1;
  }

  static boolean isNegative(int literal) {
    return (literal & 1) != 0;
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  /** Returns a key for two literals that is the same in either order. */
  static long pair(int first, int second) {
    return (long) Math.min(first, second) << 32 | Math.max(first, second);
  }
}
