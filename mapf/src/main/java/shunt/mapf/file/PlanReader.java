package shunt.mapf.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import shunt.mapf.file.instance.InstanceFormat;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.format.lines.PathLines;
import shunt.mapf.format.lines.StepLines;
import shunt.mapf.format.schedule.ScheduleFileReader;
import shunt.mapf.format.tracker.TrackerReader;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

/** Reads plans of every format that Shunt writes, except the page. Content tells the format. */
public final class PlanReader {
  private static final Pattern PATHS = Pattern.compile("agent\\h*\\d+\\h*:");
  private static final Pattern STEPS = Pattern.compile("\\d+\\s*:|\\w+\\s*=");

  private PlanReader() {}

  /**
   * Reads a plan for an instance. A plan that is readable but no solution is returned too.
   *
   * @throws InputException if the file is unreadable, malformed, or holds no plan
   */
  public static PlanFile read(Path file, Instance instance) throws InputException {
    return read(file, instance, "");
  }

  /**
   * Reads a plan for the instance of that name. A name like {@code den520d-random-1} chooses among
   * the rows of a file from the MAPF Tracker.
   *
   * @throws InputException if the file is unreadable, malformed, or holds no plan
   */
  public static PlanFile read(Path file, Instance instance, String name) throws InputException {
    return read(new PlanDraft(file, instance), name);
  }

  /**
   * Reads a plan of which only the map is known. Each agent of {@link PlanFile#instance} starts and
   * ends where its path does.
   *
   * @throws InputException as {@link #read(Path, Instance)} does, and if the paths do not begin on
   *     distinct vertices
   */
  public static PlanFile read(Path file, Graph map) throws InputException {
    return read(new PlanDraft(file, map), "");
  }

  private static PlanFile read(PlanDraft draft, String name) throws InputException {
    try (TextFile text = TextFile.open(draft.file(), TextFile.MAX_PLAN_LENGTH)) {
      Warnings warnings = new Warnings();
      parse(text, draft, new TrackerReader(draft, name, warnings));
      return new PlanFile(draft, warnings.messages());
    } catch (ReadException failure) {
      throw new InputException(failure);
    }
  }

  private static void parse(TextFile text, PlanDraft draft, TrackerReader tracker)
      throws ReadException {
    List<String> head = text.peekData(1);
    if (text.peek(1).isEmpty()) {
      throw text.error("the file is empty");
    }
    String first = (head.isEmpty() ? text.peek(1) : head).get(0).toLowerCase(Locale.ROOT);
    if (PATHS.matcher(first).lookingAt()) {
      PathLines.read(text, draft);
    } else if (STEPS.matcher(first).lookingAt()) {
      StepLines.read(text, draft);
    } else if (first.startsWith("<")) {
      throw text.error("a page cannot be read back; write the plan as JSON too");
    } else if (!first.matches("(?s)[\\[{].*") && TrackerReader.isTable(text)) {
      tracker.readTable(text);
    } else if (InstanceFormat.beginsDocument(first) || first.matches("(?s)(\\[|-\\h|-$).*")) {
      if (ScheduleFileReader.isSchedule(text)) {
        ScheduleFileReader.read(Document.open(text), draft);
      } else {
        PlanDocument.read(Document.open(text), draft, tracker);
      }
    } else {
      String line = text.requireLine("a plan");
      throw text.error("no plan format that Shunt reads begins with " + Fields.quote(line));
    }
  }
}
