package shunt.sat.store;

/**
 * Why a literal is true, in one int: a positive clause reference, the other (false) literal of a
 * binary clause, or a position in the {@link PathReasons}. An at-most-one implies as the binary
 * clause between two of its members would.
 */
public final class Reasons {
  /** A decision, an assumption or a fact. Also "no conflict". */
  public static final int NONE = 0;

  static final int PATH_POSITIONS = 1 << 27;

  private Reasons() {}

  public static int binary(int falseLiteral) {
    return ~(falseLiteral << 2);
  }

  public static int atMostOne(int falseLiteral) {
    return ~(falseLiteral << 2 | 1);
  }

  static int path(int position, int rule) {
    return ~(position << 4 | rule << 2 | 2);
  }

  /** Returns whether a reason is a binary clause or an at-most-one. */
  public static boolean isBinary(int reason) {
    return reason < 0 && (~reason & 2) == 0;
  }

  static int pathPosition(int reason) {
    return ~reason >> 4;
  }

  public static int pathRule(int reason) {
    return ~reason >> 2 & 3;
  }

  public static boolean isClause(int reason) {
    return reason > 0;
  }

  /** Returns the false literal of a binary or at-most-one reason. */
  public static int literal(int reason) {
    return ~reason >> 2;
  }
}
