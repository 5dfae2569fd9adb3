package shunt.sat.store;

/**
 * Why a literal is true, in one int: a positive clause reference, the other (false) literal of a
 * binary clause, or a variable of the {@link Explanations}. An at-most-one implies as the binary
 * clause between two of its members would.
 */
public final class Reasons {
  /** A decision, an assumption or a fact. Also "no conflict". */
  public static final int NONE = 0;

  public static final int THEORY_RULES = 8;
  static final int THEORY_VARIABLES = 1 << 26;

  private Reasons() {}

  public static int binary(int falseLiteral) {
    return ~(falseLiteral << 2);
  }

  public static int atMostOne(int falseLiteral) {
    return ~(falseLiteral << 2 | 1);
  }

  static int theory(int variable, int rule) {
    return ~(variable << 5 | rule << 2 | 2);
  }

  /** Returns whether a reason is a binary clause or an at-most-one. */
  public static boolean isBinary(int reason) {
    return reason < 0 && (~reason & 2) == 0;
  }

  public static boolean isTheory(int reason) {
    return reason < 0 && (~reason & 2) != 0;
  }

  static int theoryVariable(int reason) {
    return ~reason >> 5;
  }

  public static int theoryRule(int reason) {
    return ~reason >> 2 & 7;
  }

  public static boolean isClause(int reason) {
    return reason > 0;
  }

  /** Returns the false literal of a binary or at-most-one reason. */
  public static int literal(int reason) {
    return ~reason >> 2;
  }
}
