package shunt.mapf.format.multirobot;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Spelling;
import shunt.mapf.io.text.Warnings;

/**
 * Decides about the keys of an instance that Shunt does not read. A remark is passed over. A key
 * that would change the problem is refused, as the answer would be that to another question. Any
 * other key gets a warning.
 */
final class ExtraKeys {
  private static final Set<String> REMARKS = Set.of("name", "comment", "description", "color");

  /** A key with one of these words describes a thing and adds none, as in {@code goal_color}. */
  private static final Set<String> DESCRIBING =
      words(
          "name id label color colour comment note description n num number count density ratio"
              + " seed cell file pixel image");

  /** Words of keys that change the problem, unless their value is 0 or false. */
  private static final Set<String> OFF_AT_ZERO =
      words(
          "obstacle blocked wall forbidden closed conflict constraint goal target waypoint task"
              + " pickup delivery start release departure delay deadline horizon diagonal orientation"
              + " heading yaw rotation radius footprint disappear vanish directed edge agent dimension");

  /** Words of keys that change the problem, unless their value is 1 or true. */
  private static final Set<String> OFF_AT_ONE =
      words("wait stay speed velocity weight cost size capacity duration");

  /** Words of keys that change the problem, unless their value is 4. */
  private static final Set<String> OFF_AT_FOUR =
      words("connectivity connected neighborhood neighbourhood");

  /** Keys that may be left out, so that nothing else would show one to be misspelt. */
  private static final List<String> OPTIONAL = List.of("obstacles", "edges", "allow_wait_actions");

  private final Document document;
  private final Warnings warnings;

  ExtraKeys(Document document, Warnings warnings) {
    this.document = document;
    this.warnings = warnings;
  }

  private static Set<String> words(String text) {
    return Set.copyOf(Fields.split(text, ""));
  }

  /** Passes over the value of a key that is none of the {@code known} ones here, or refuses it. */
  void pass(String key, List<String> known) throws ReadException {
    if (REMARKS.contains(key.toLowerCase(Locale.ROOT))) {
      document.skip();
      return;
    }
    if (key.equalsIgnoreCase("taskFile") || key.equalsIgnoreCase("agentFile")) {
      throw document.keyError(
          "this is a problem of the League of Robot Runners, whose agents have tasks and no goals");
    }
    int line = document.keyLine();
    List<String> words = wordsOf(key);
    boolean misspelt = Spelling.closest(key, OPTIONAL).isPresent();
    boolean matters = misspelt || key.equals("<<") || changesProblem(words);
    boolean off = matters && document.isScalar() && isOff(words, document.scalar(key));
    if (document.skip() && matters && !off) {
      String hint = Spelling.hint(key, known);
      String advice = hint.isEmpty() ? "; expected " + choices(known) : hint;
      throw new ReadException(
          document.file(), line, "Shunt does not model " + Fields.quote(key) + advice);
    }
    warn(key, line, known);
  }

  /** Passes over a key's value, with a warning. */
  void ignore(String key, List<String> known) throws ReadException {
    warn(key, document.keyLine(), known);
    document.skip();
  }

  /** Refuses the current key, which stands for {@code what}, unless its value is empty. */
  void refuseIfFilled(String what) throws ReadException {
    int line = document.keyLine();
    if (document.skip()) {
      throw new ReadException(document.file(), line, "Shunt does not model " + what);
    }
  }

  private void warn(String key, int line, List<String> known) {
    warnings.add(
        document.file(), line, "ignoring the key " + Fields.quote(key) + Spelling.hint(key, known));
  }

  /** Returns the words of {@code startTimes} or {@code start_times}, in the singular. */
  private static List<String> wordsOf(String key) {
    String parted = key.replaceAll("(?<=[a-z])(?=[A-Z0-9])", " ").toLowerCase(Locale.ROOT);
    return Fields.split(parted, "_-.:").stream()
        .map(
            word ->
                word.endsWith("s") && !word.equals("radius")
                    ? word.substring(0, word.length() - 1)
                    : word)
        .toList();
  }

  private static boolean changesProblem(List<String> words) {
    return !hasAny(words, DESCRIBING)
        && (hasAny(words, OFF_AT_ZERO) || hasAny(words, OFF_AT_ONE) || hasAny(words, OFF_AT_FOUR));
  }

  private static boolean isOff(List<String> words, String value) {
    long number =
        switch (value.toLowerCase(Locale.ROOT)) {
          case "false", "no", "off", "none" -> 0;
          case "true", "yes", "on" -> 1;
          default -> Fields.parse(value);
        };
    return number == (hasAny(words, OFF_AT_FOUR) ? 4 : hasAny(words, OFF_AT_ONE) ? 1 : 0);
  }

  private static boolean hasAny(List<String> words, Set<String> wanted) {
    return words.stream().anyMatch(wanted::contains);
  }

  private static String choices(List<String> known) {
    int last = known.size() - 1;
    return String.join(", ", known.subList(0, last)) + " or " + known.get(last);
  }
}
