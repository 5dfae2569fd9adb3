package shunt.mapf.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Reads plans of every format that Shunt writes, except the page. Content tells the format. */
public final class PlanReader {
  private static final Pattern PATHS = Pattern.compile("agent\\s*\\d+\\s*:");
  private static final Pattern STEPS = Pattern.compile("\\d+\\s*:|\\w+\\s*=");

  private PlanReader() {}

  /**
   * Reads a plan for an instance. A plan that is readable but no solution is returned too.
   *
   * @throws InputException if the file is unreadable, malformed, or holds no plan
   */
  public static PlanFile read(Path file, Instance instance) throws InputException {
    try (TextFile text = TextFile.open(file, TextFile.MAX_PLAN_LENGTH)) {
      PlanDraft draft = new PlanDraft(file, instance);
      parse(text, draft);
      return new PlanFile(draft);
    } catch (ReadException failure) {
      throw new InputException(failure);
    }
  }

  private static void parse(TextFile text, PlanDraft draft) throws ReadException {
    List<String> head = text.peek(1);
    if (head.isEmpty()) {
      throw text.error("the file is empty");
    }
    String first = head.get(0).toLowerCase(Locale.ROOT);
    if (PATHS.matcher(first).lookingAt()) {
      requireGrid(text, draft, "paths");
      PlanLines.readPaths(text, draft);
    } else if (STEPS.matcher(first).lookingAt()) {
      requireGrid(text, draft, "steps");
      PlanLines.readSteps(text, draft);
    } else if (InstanceFormat.beginsDocument(first)) {
      PlanDocument.read(Document.open(text), draft);
    } else if (first.contains("solution_plan")) {
      TrackerPlan.read(text, draft, requireGrid(text, draft, "tracker"));
    } else {
      String line = text.requireLine("a plan");
      throw text.error(
          first.startsWith("<")
              ? "a page cannot be read back; write the plan as JSON too"
              : "no plan format that Shunt reads begins with " + Fields.quote(line));
    }
  }

  private static Grid requireGrid(TextFile text, PlanDraft draft, String format)
      throws ReadException {
    if (draft.instance.graph() instanceof Grid grid) {
      return grid;
    }
    throw text.error("a plan in the " + format + " format is for a grid, not for a roadmap");
  }
}
