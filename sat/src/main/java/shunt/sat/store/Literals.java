package shunt.sat.store;

/** Inside the engine, variable v has the literals 2v and 2v + 1, so that they index arrays. */
public final class Literals {
  public static final int NONE = 0;

  /** A reason packs a literal and two more bits into one int. */
  public static final int MAX_VARIABLES = (1 << 28) - 2;

  private Literals() {}

  public static int internal(int external) {
    return external > 0 ? 2 * external : 1 - 2 * external;
  }

  public static int external(int literal) {
    return isNegative(literal) ? -variable(literal) : variable(literal);
  }

  public static int of(int variable, boolean positive) {
    return positive ? 2 * variable : 2 * variable + 1;
  }

  public static int variable(int literal) {
    return literal >> 1;
  }

  public static boolean isNegative(int literal) {
    return (literal & 1) != 0;
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  /** Returns a key for two literals that is the same in either order. */
  public static long pair(int first, int second) {
    return (long) Math.min(first, second) << 32 | Math.max(first, second);
  }
}
