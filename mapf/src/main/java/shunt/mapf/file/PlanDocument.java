package shunt.mapf.file;

import java.util.Locale;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.format.json.JsonPlan;
import shunt.mapf.format.multirobot.ScheduleReader;
import shunt.mapf.format.tracker.Submission;
import shunt.mapf.format.tracker.TrackerReader;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.ReadException;

/** Tells the plan formats in JSON and YAML apart, by their keys. Unknown keys are skipped. */
final class PlanDocument {
  private PlanDocument() {}

  static void read(Document document, PlanDraft draft, TrackerReader tracker) throws ReadException {
    if (document.isList()) {
      tracker.readDocuments(document);
      return;
    }
    document.requireMapping("a plan");
    ScheduleReader schedule = new ScheduleReader(document, draft);
    Submission submission = new Submission(document.line());
    boolean hasPlan = false;
    for (String key = document.nextKey(); key != null; key = document.nextKey()) {
      String name = key.toLowerCase(Locale.ROOT);
      if (submission.readKey(name, document) || document.isNull()) {
        continue;
      }
      switch (name) {
        case "statistics" -> schedule.readStatistics();
        case "schedule" -> schedule.readSchedule();
        default -> JsonPlan.readKey(key, document, draft);
      }
      hasPlan |= name.equals("paths") || name.equals("schedule");
    }
    if (hasPlan) {
      document.requireEnd();
    } else if (submission.isPresent()) {
      tracker.readDocumentsAfter(submission, document);
    } else {
      throw new ReadException(
          draft.file(), 1, "the file holds no plan: no paths, schedule or solution_plan");
    }
  }
}
