package shunt.mapf.io.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known word that a mistyped key or column was meant to be. */
public final class Spelling {
  private static final int LETTERS_PER_SLIP = 4;
  private static final int MAX_SLIPS = 2;

  private Spelling() {}

  /** Returns {@code "; did you mean 'goal'?"}, or nothing if no known word is close. */
  public static String hint(String word, Collection<String> known) {
    return closest(word, known).map(meant -> "; did you mean '" + meant + "'?").orElse("");
  }

  /** Returns the closest known word, if it is a slip or two away; short words are allowed one. */
  public static Optional<String> closest(String word, Collection<String> known) {
    String typed = letters(word);
    String best = null;
    int fewest = MAX_SLIPS + 1;
    for (String candidate : known) {
      String meant = letters(candidate);
      if (Math.abs(typed.length() - meant.length()) <= MAX_SLIPS) {
        int slips = slips(typed, meant);
        if (slips < fewest && slips <= meant.length() / LETTERS_PER_SLIP) {
          best = candidate;
          fewest = slips;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns a word in lower case, without the marks that join its parts. */
  public static String letters(String word) {
    return String.join("", Fields.split(word.toLowerCase(Locale.ROOT), "_-"));
  }

  /** Counts the letters added, dropped, changed or exchanged with a neighbour. */
  private static int slips(String a, String b) {
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int changed = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(changed, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[a.length()][b.length()];
  }
}
