package shunt.mapf.format.tracker;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shunt.mapf.io.text.Fields;

/** What the tracker calls a scenario: {@code den520d-random-1} is a map, a type and an id. */
record ScenarioName(String map, String type, String id) {
  private static final Pattern PARTS = Pattern.compile("(.+)-([A-Za-z]+)-(\\d+)");

  /** Takes an instance's name apart. One of another shape is a map's, of the type "custom". */
  static ScenarioName of(String name) {
    Matcher parts = PARTS.matcher(name);
    return parts.matches()
        ? new ScenarioName(parts.group(1), parts.group(2), parts.group(3))
        : new ScenarioName(name, "custom", "0");
  }

  boolean matches(ScenarioName other) {
    return stem(map).equalsIgnoreCase(stem(other.map))
        && type.equalsIgnoreCase(other.type)
        && Fields.parse(id) == Fields.parse(other.id);
  }

  private static String stem(String map) {
    return map.endsWith(".map") ? map.substring(0, map.length() - 4) : map;
  }
}
