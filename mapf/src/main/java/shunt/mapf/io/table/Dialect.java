package shunt.mapf.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.TextFile;

/**
 * How a table was saved, told from its first lines.
 *
 * @param linesAboveHeader the lines that are not blank before the header: a title, comments, or
 *     Excel's {@code sep=}
 */
record Dialect(char separator, int linesAboveHeader) {
  private static final String SEPARATORS = ",;\t|";
  private static final int LINES_TO_SEARCH = 30;

  /** Takes for the header the first line that names the most of the expected columns. */
  static Dialect of(TextFile file, List<String> expected) {
    List<String> lines = file.peek(LINES_TO_SEARCH);
    String declared = lines.isEmpty() ? "" : declaredSeparator(lines.get(0));
    String separators = declared.isEmpty() ? SEPARATORS : declared;
    int first = declared.isEmpty() ? 0 : 1;
    Dialect best = new Dialect(separators.charAt(0), first);
    long mostFound = 0;
    int mostNames = 0;
    for (int above = first; above < lines.size(); above++) {
      for (int i = 0; i < separators.length(); i++) {
        List<String> names = names(lines.get(above), separators.charAt(i));
        long found = expected.stream().filter(names::contains).count();
        boolean splitsFurther = above == best.linesAboveHeader && names.size() > mostNames;
        if (found > mostFound || (found == mostFound && splitsFurther)) {
          best = new Dialect(separators.charAt(i), above);
          mostFound = found;
          mostNames = names.size();
        }
      }
    }
    return best;
  }

  static List<String> names(String line, char separator) {
    return List.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(separator)), 1000))
        .stream()
        .map(Dialect::columnName)
        .toList();
  }

  /** Returns a header's field as code spells it: {@code Map Name} is {@code map_name}. */
  static String columnName(String field) {
    return String.join("_", Fields.split(field.toLowerCase(Locale.ROOT), "-\""));
  }

  // The line comes trimmed, so a declared tab is gone.
  private static String declaredSeparator(String line) {
    String bare = line.replace("\"", "");
    if (!bare.regionMatches(true, 0, "sep=", 0, 4)) {
      return "";
    }
    return bare.length() == 4 || bare.startsWith("\\t", 4) ? "\t" : bare.substring(4, 5);
  }
}
