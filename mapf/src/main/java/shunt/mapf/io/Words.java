package shunt.mapf.io;

import java.util.Locale;
import shunt.mapf.Objective;

/** How options and files spell the constants of enums. */
public final class Words {
  private Words() {}

  /** Returns a constant in lower case with hyphens, as in {@code two-phase}. */
  public static String of(Enum<?> constant) {
    return constant == Objective.SUM_OF_COSTS
        ? "soc"
        : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
