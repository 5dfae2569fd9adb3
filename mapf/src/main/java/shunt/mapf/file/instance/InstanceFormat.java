package shunt.mapf.file.instance;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import shunt.mapf.format.InstancePart;
import shunt.mapf.format.movingai.MovingAiMap;
import shunt.mapf.format.movingai.Scenario;
import shunt.mapf.format.multirobot.YamlInstance;
import shunt.mapf.format.paper.PaperFiles;
import shunt.mapf.format.ros.RosMap;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;

/** The kinds of instance file. A new one gets a constant, a rule in {@link #of} and a reader. */
public enum InstanceFormat {
  MOVING_AI_MAP,
  SCENARIO,
  PAPER_MAP,
  PAPER_AGENTS,
  BGU,
  YAML,
  ROS_MAP;

  /** Tells a file's format from its first lines, without consuming them. */
  public static Optional<InstanceFormat> of(TextFile file) {
    List<String> lines = file.peekData(2);
    if (lines.isEmpty()) {
      // Comments may fill all that can be seen.
      List<String> comments = file.peek(1);
      return comments.isEmpty() || !comments.get(0).startsWith("#")
          ? Optional.empty()
          : Optional.of(YAML);
    }
    for (String line : lines) {
      if (PaperFiles.beginsBguGrid(line)) {
        return Optional.of(BGU);
      }
    }
    String first = lines.get(0).toLowerCase(Locale.ROOT);
    List<String> words = Fields.split(first, ",;:=\"");
    String word = words.isEmpty() ? "" : words.get(0);
    if (beginsDocument(first) && describesImage(file)) {
      return Optional.of(ROS_MAP);
    }
    if (first.contains(":") && beginsDocument(first) && opensYamlPart(file) && !drawsRows(file)) {
      return Optional.of(YAML);
    }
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
      default -> Scenario.isRow(first) ? Optional.of(SCENARIO) : Optional.empty();
    };
  }

  /** Reads a file of any format. */
  public static InstancePart read(Path path, Warnings warnings) throws ReadException {
    return read(TextFile.open(path, TextFile.MAX_INSTANCE_LENGTH), warnings);
  }

  /** Reads an open file of any format, and closes it. */
  public static InstancePart read(TextFile file, Warnings warnings) throws ReadException {
    Path path = file.path();
    try (file) {
      Optional<InstanceFormat> format = of(file);
      if (format.isEmpty()) {
        String line = file.nextDataLine();
        if (line != null && line.matches("(?s)P[1-6](\\s.*)?|.PNG")) {
          throw new ReadException(
              file.path(), 0, "this is an image; give the ROS map's YAML file, which names it");
        }
        throw file.error(
            line == null
                ? "the file is empty"
                : "no map or agents format that Shunt reads begins with " + Fields.quote(line));
      }
      return switch (format.get()) {
        case MOVING_AI_MAP -> new InstancePart(path, MovingAiMap.read(file), null, null);
        case SCENARIO -> Scenario.read(file, warnings);
        case PAPER_MAP -> PaperFiles.readMap(file);
        case PAPER_AGENTS -> PaperFiles.readAgents(file);
        case BGU -> PaperFiles.readBgu(file);
        case YAML -> YamlInstance.read(file, warnings);
        case ROS_MAP -> InstancePart.of(RosMap.read(file, warnings));
      };
    }
  }

  /**
   * Returns whether a line near the top has a key of an instance with a mapping or list below it.
   * Plans, notes and settings look like YAML too, and so does {@code version: 1} in a scenario.
   */
  public static boolean opensYamlPart(TextFile file) {
    Pattern opening =
        Pattern.compile("(?i)(.*[{,]\\s*)?\"?(map|roadmap|agents)\"?\\h*:\\h*([\\[{#].*)?");
    return file.peek(Integer.MAX_VALUE).stream().anyMatch(opening.asMatchPredicate());
  }

  public static boolean isRosMap(Path path) throws ReadException {
    try (TextFile file = TextFile.open(path, TextFile.MAX_INSTANCE_LENGTH)) {
      return of(file).equals(Optional.of(ROS_MAP));
    }
  }

  // An instance may keep a note of the image that it was made from.
  private static boolean describesImage(TextFile file) {
    String head = String.join("\n", file.peekData(Integer.MAX_VALUE)).toLowerCase(Locale.ROOT);
    return (hasKey(head, "image") || hasKey(head, "free_thresh"))
        && !hasKey(head, "map")
        && !hasKey(head, "roadmap")
        && (hasKey(head, "free_thresh") || !hasKey(head, "agents"));
  }

  private static boolean hasKey(String text, String key) {
    return text.contains(key)
        && Pattern.compile("(?m)(^|[{,])\\h*[\"']?" + key + "[\"']?\\h*:").matcher(text).find();
  }

  // A Moving AI header may be typed with colons, down to "map:".
  private static boolean drawsRows(TextFile file) {
    List<String> lines = file.peekData(5);
    return lines.size() > 3 && lines.get(lines.size() - 1).matches("[.@GSEOTW]+");
  }

  /** Returns whether a first line may be that of JSON or YAML. */
  public static boolean beginsDocument(String line) {
    if (line.startsWith("---")
        || line.startsWith("//")
        || (!line.isEmpty() && "{#%".indexOf(line.charAt(0)) >= 0)) {
      return true;
    }
    // The first regular expression costs start-up time, and Moving AI files need none.
    return line.contains(":") && line.matches("(?s)[\"']?\\w[\\w -]*[\"']?\\h*:.*");
  }
}
