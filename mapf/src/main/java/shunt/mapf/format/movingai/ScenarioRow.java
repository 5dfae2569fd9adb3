package shunt.mapf.format.movingai;

import java.util.ArrayList;
import java.util.List;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.TextFile;

/**
 * The fields of one line of a scenario. A table reader would be too slow to start, and could not
 * split at blanks, where the map's name may take several words.
 *
 * @param atBlanks whether the line was split at blanks, as it has too few other separators
 */
record ScenarioRow(List<String> fields, boolean atBlanks) {
  /** Bucket, map, width, height, start x and y, goal x and y. The length may follow. */
  static final int MIN_FIELDS = 8;

  private static final int NUMBERS = MIN_FIELDS - 2;
  private static final int MAX_FIELDS = 1000;
  private static final String SEPARATORS = "\t;,";

  static ScenarioRow split(String line) {
    for (int i = 0; i < SEPARATORS.length(); i++) {
      List<String> fields = split(line, SEPARATORS.charAt(i));
      if (fields.size() >= MIN_FIELDS && !mixesInBlanks(fields)) {
        return new ScenarioRow(fields, false);
      }
    }
    return new ScenarioRow(split(line, ' '), true);
  }

  /** Splits outside quotes; a space stands for all blanks. Runs of blanks count as one. */
  private static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length() && fields.size() < MAX_FIELDS; i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      quoted = i < line.length() && quoted != (c == '"');
      if (!quoted && (c == separator || (separator == ' ' && TextFile.isBlank(c)))) {
        String field = TextFile.trim(line.substring(start, i));
        if (!field.isEmpty() || !TextFile.isBlank(separator)) {
          fields.add(TextFile.trim(Fields.unquoted(field)));
        }
        start = i + 1;
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  // With one space among the tabs, two fields would be taken for one.
  private static boolean mixesInBlanks(List<String> fields) {
    for (int i = 0; i < MIN_FIELDS; i++) {
      String field = fields.get(i);
      int blank = field.lastIndexOf(' ');
      if (blank >= 0 && (i != 1 || field.startsWith(".map", blank - 4))) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return fields.size();
  }

  /** Returns how many of the fields make up the map's name. */
  int wordsOfName() {
    int words = 1;
    while (atBlanks && 1 + words + NUMBERS <= size() && !areNumbersFrom(1 + words)) {
      words++;
    }
    if (!atBlanks || 1 + words + NUMBERS > size()) {
      return 1;
    }
    // Spare numbers end the name, as in "room 2", or follow the length.
    int beforeLength = size() - NUMBERS - 2;
    boolean hasExtension = fields.get(words).contains(".map");
    return beforeLength > words && !hasExtension && liesOnMap(1 + beforeLength)
        ? beforeLength
        : words;
  }

  private boolean areNumbersFrom(int first) {
    for (int i = first; i < first + NUMBERS; i++) {
      if (!Fields.isNumber(fields.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean liesOnMap(int first) {
    for (int i = 2; i < NUMBERS; i++) {
      if (Fields.parse(fields.get(first + i)) >= Fields.parse(fields.get(first + i % 2))) {
        return false;
      }
    }
    return areNumbersFrom(first);
  }

  /** Returns the fields, with the words of the name as one. */
  List<String> joinName(int words) {
    if (!atBlanks || words <= 1 || size() < words + MIN_FIELDS - 1) {
      return fields;
    }
    List<String> joined = new ArrayList<>(fields.subList(0, 1));
    joined.add(String.join(" ", fields.subList(1, 1 + words)));
    joined.addAll(fields.subList(1 + words, size()));
    return joined;
  }
}
