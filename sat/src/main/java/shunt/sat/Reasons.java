package shunt.sat;

/**
 * Why a literal is true, in one int: a positive clause reference, or the other (false) literal of a
 * binary clause. An at-most-one implies as the binary clause between two of its members would.
 */
final class Reasons {
  /** A decision, an assumption or a fact. Also "no conflict". */
  static final int NONE = 0;

  private Reasons() {}

  static int binary(int falseLiteral) {
    return ~(falseLiteral << 1);
  }

  static int atMostOne(int falseLiteral) {
    return ~(falseLiteral << 1 | 1);
  }

  static boolean isClause(int reason) {
    return reason > 0;
  }

  /** Returns the false literal of a binary or at-most-one reason. */
  static int literal(int reason) {
    return ~reason >> 1;
  }
}
