package shunt.mapf.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.TextFile;

/** The kinds of instance file. */
enum InstanceFormat {
  MOVING_AI_MAP,
  SCENARIO,
  PAPER_MAP,
  PAPER_AGENTS,
  BGU,
  YAML;

  /** Tells a file's format from its first lines, without consuming them. */
  static Optional<InstanceFormat> of(TextFile file) {
    List<String> lines = file.peek(2);
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    for (String line : lines) {
      if (line.equalsIgnoreCase("grid:")) {
        return Optional.of(BGU);
      }
    }
    String first = lines.get(0).toLowerCase(Locale.ROOT);
    List<String> words = Fields.split(first, ",;:=");
    String word = words.isEmpty() ? "" : words.get(0);
    if (word.equals("type") || word.equals("height") || word.equals("width")) {
      return Optional.of(MOVING_AI_MAP);
    }
    if (word.equals("version")) {
      return Optional.of(SCENARIO);
    }
    if (!Fields.isNumber(word)) {
      return beginsDocument(first) ? Optional.of(YAML) : Optional.empty();
    }
    return switch (words.size()) {
      case 1 -> Optional.of(PAPER_AGENTS);
      case 2 -> Optional.of(PAPER_MAP);
      default ->
          Fields.split(first, "").size() >= Scenario.MIN_FIELDS
              ? Optional.of(SCENARIO)
              : Optional.empty();
    };
  }

  /** Returns whether a first line may be that of JSON or YAML. */
  static boolean beginsDocument(String line) {
    return line.matches("(?s)([{#%]|---|[\"']?\\w+[\"']?\\s*:).*");
  }
}
