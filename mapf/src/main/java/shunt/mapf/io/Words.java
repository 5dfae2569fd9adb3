package shunt.mapf.io;

import java.util.Locale;
import java.util.StringJoiner;

/** How options and files spell the constants of enums. */
public final class Words {
  private Words() {}

  /** Returns a constant in lower case with hyphens, as in {@code two-phase}. */
  public static String of(Enum<?> constant) {
    return constant.name().equals("SUM_OF_COSTS")
        ? "soc"
        : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns the constant that a word spells, in any letter case.
   *
   * @throws IllegalArgumentException with the choices, if there is none
   */
  public static <E extends Enum<?>> E parse(E[] constants, String word) {
    StringJoiner choices = new StringJoiner(", ");
    for (E constant : constants) {
      if (of(constant).equalsIgnoreCase(word)) {
        return constant;
      }
      choices.add(of(constant));
    }
    throw new IllegalArgumentException("expected one of " + choices + ", not '" + word + "'");
  }
}
