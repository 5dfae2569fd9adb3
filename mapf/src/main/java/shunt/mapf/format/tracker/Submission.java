package shunt.mapf.format.tracker;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Limits;

/** What the tracker holds of one instance: a row of CSV, or a mapping of JSON or YAML. */
public final class Submission {
  static final String PLAN = "solution_plan";

  /** The plan's column in the download of a single instance. */
  static final String LONE_PLAN = "path";

  private static final List<String> KEYS =
      List.of(
          "map_name",
          "scen_type",
          "type_id",
          "agents",
          "agent_count",
          "lower_cost",
          "solution_cost",
          "flip_up_down");

  private final int line;
  private final Map<String, String> values = new HashMap<>();
  private String plan = "";
  private boolean hasPlanKey;
  private boolean isRow;

  /** Begins an empty submission on a line of its file. */
  public Submission(int line) {
    this.line = line;
  }

  static Submission of(TableRow row, String planColumn) throws ReadException {
    Submission submission = new Submission(row.line());
    for (String key : KEYS) {
      submission.values.put(key, meant(Fields.unquoted(TextFile.trim(row.verbatim(key)))));
    }
    submission.isRow = true;
    submission.plan = meant(row.verbatim(planColumn));
    return submission;
  }

  static Submission of(Document document) throws ReadException {
    document.requireMapping("a submission to the tracker");
    Submission submission = new Submission(document.line());
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      if (!submission.readKey(key.toLowerCase(Locale.ROOT), document)) {
        document.skip();
      }
    }
    return submission;
  }

  // The tracker's downloads spell a missing value as JavaScript does.
  private static String meant(String value) {
    return value.equals("null") || value.equals("undefined") ? "" : value;
  }

  /** Reads the value of a key in lower case, if it is the tracker's, and returns whether it is. */
  public boolean readKey(String key, Document document) throws ReadException {
    if (key.equals(PLAN)) {
      hasPlanKey = true;
      plan = document.isList() ? joinedPaths(document) : scalar(document, key);
      return true;
    }
    if (KEYS.contains(key) && document.isScalar()) {
      values.put(key, TextFile.trim(scalar(document, key)));
      return true;
    }
    return false;
  }

  private static String scalar(Document document, String what) throws ReadException {
    return document.isNull() ? "" : document.scalar(what);
  }

  private static String joinedPaths(Document document) throws ReadException {
    StringJoiner paths = new StringJoiner("\n");
    for (boolean more = document.firstItem(PLAN); more; more = document.nextItem()) {
      paths.add(TextFile.trim(scalar(document, "a path")));
    }
    return paths.toString();
  }

  /** Returns whether a key was read that only the tracker has. */
  public boolean isPresent() {
    return hasPlanKey || values.containsKey("scen_type");
  }

  int line() {
    return line;
  }

  /**
   * Returns the line of an agent's path, or of the whole where the paths have none of their own.
   */
  int lineOfPath(int agent) {
    return isRow ? line + agent : line;
  }

  String get(String key) {
    return values.getOrDefault(key, "");
  }

  OptionalLong number(String key) {
    long value = Fields.parse(get(key).replace(',', '.'));
    return value < 0 ? OptionalLong.empty() : OptionalLong.of(value);
  }

  ScenarioName scenario() {
    return new ScenarioName(get("map_name"), get("scen_type"), get("type_id"));
  }

  /** Returns whether it is for so many agents: by what it states, or else by its paths. */
  boolean isFor(int agents) {
    OptionalLong stated = statedAgents();
    return (stated.isPresent() ? stated.getAsLong() : paths(agents).size()) == agents;
  }

  /** Returns whether the plan is left out, as for an instance that nobody has solved. */
  boolean lacksPlan() {
    return plan.isEmpty();
  }

  /** Returns one line for each agent. An agent that never moves has an empty one. */
  List<String> paths(int instanceAgents) {
    List<String> lines = lines();
    int last = lines.size() - 1;
    boolean endsInLineBreak =
        statedAgents().orElse(instanceAgents) == last && lines.get(last).isEmpty();
    return endsInLineBreak ? lines.subList(0, last) : lines;
  }

  OptionalLong statedAgents() {
    return get("agent_count").isEmpty() ? number("agents") : number("agent_count");
  }

  private List<String> lines() {
    return Arrays.stream(plan.split("\r\n|\r|\n", Limits.MAX_AGENTS + 2))
        .map(TextFile::trim)
        .toList();
  }
}
