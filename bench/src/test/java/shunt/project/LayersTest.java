package shunt.project;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds the code to the tables of layers in docs/architecture.md: a subject uses only the rows
 * below its own. The page is the one list, so the two cannot drift apart.
 */
class LayersTest {
  private static final Pattern HEADER = Pattern.compile("\\| layer of `([\\w.]+)` \\|.*");
  private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");

  /** A class, a package with those inside it, or a module's top package alone. */
  private record Subject(String name, String module, int row) {}

  @Test
  void packagesDependOnlyDownward() throws IOException {
    Map<String, Subject> subjects = subjects();
    Set<Subject> unused = new HashSet<>(subjects.values());
    Map<String, String> faults = new TreeMap<>();
    for (JavaClass type : Product.CLASSES) {
      Subject from = subjectOf(type, subjects);
      unused.remove(from);
      if (from == null) {
        faults.put(type.getPackageName(), "is in no row");
        continue;
      }
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        Subject to = subjectOf(use.getTargetClass().getBaseComponentType(), subjects);
        if (to != null && !to.equals(from) && to.module.equals(from.module) && to.row <= from.row) {
          faults.putIfAbsent(from.name + " may not use " + to.name, use.getDescription());
        }
      }
    }
    unused.forEach(subject -> faults.put(subject.name, "has a row but no class"));
    StringBuilder report = new StringBuilder("the code departs from docs/architecture.md:");
    faults.forEach((what, detail) -> report.append("\n  " + what + ": " + detail));
    assertTrue(faults.isEmpty(), report::toString);
  }

  private static Map<String, Subject> subjects() throws IOException {
    Map<String, Subject> subjects = new HashMap<>();
    String module = null;
    int row = 0;
    for (String line : Files.readAllLines(Product.ROOT.resolve("docs/architecture.md"))) {
      Matcher header = HEADER.matcher(line);
      if (header.matches()) {
        module = header.group(1);
      } else if (!line.startsWith("|")) {
        module = null;
      } else if (module != null) {
        row++;
        // Names with no comma between them make one subject.
        for (String group : line.split("\\|", -1)[1].split(",", -1)) {
          Subject subject = new Subject(group.strip(), module, row);
          for (Matcher names = NAME.matcher(group); names.find(); ) {
            subjects.put(
                names.group(1).equals(module) ? module : module + "." + names.group(1), subject);
          }
        }
      }
    }
    return subjects;
  }

  /** Returns the subject with the longest name that covers the class, or null. */
  private static Subject subjectOf(JavaClass type, Map<String, Subject> subjects) {
    String name = type.getName().replaceFirst("\\$.*", "");
    while (!subjects.containsKey(name) && name.contains(".")) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    Subject subject = subjects.get(name);
    boolean top = subject != null && subject.module.equals(name);
    return top && !type.getPackageName().equals(name) ? null : subject;
  }
}
