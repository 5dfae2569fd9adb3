package shunt.mapf.format.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.io.text.Warnings;

/**
 * Reads a plan from a file of the tracker's, which may hold those of many instances. It takes the
 * submission with the instance's scenario and number of agents. Where none has the scenario's name,
 * it takes the one whose paths lead to the goals.
 */
public final class TrackerReader {
  private static final int LINES_TO_SEARCH = 30;
  private static final Pattern HEADER = Pattern.compile("(?i)(?=.*solution[ _-](plan|cost))[^:=]*");

  private final PlanDraft draft;
  private final String name;
  private final Warnings warnings;
  private final int agents;

  /** The submissions with the right number of agents. A download has too many to keep all. */
  private final List<Submission> candidates = new ArrayList<>();

  private @Nullable Submission first;
  private int count;
  private boolean nameOccurs;

  /** Prepares to fill a draft for the instance of that name, such as {@code den520d-random-1}. */
  public TrackerReader(PlanDraft draft, String name, Warnings warnings) {
    this.draft = draft;
    this.name = name;
    this.warnings = warnings;
    agents = draft.instance().agents().size();
  }

  /** Returns whether one of a file's first lines is the header of the tracker's CSV. */
  public static boolean isTable(TextFile file) {
    return file.peekData(LINES_TO_SEARCH).stream().anyMatch(HEADER.asMatchPredicate());
  }

  public void readTable(TextFile file) throws ReadException {
    draft.requireGrid("tracker");
    Table table =
        Table.openWithAnyOf(
            file, Table.Shape.RAGGED, Submission.PLAN, Submission.LONE_PLAN, "solution_cost");
    boolean lone =
        !table.columns().contains(Submission.PLAN)
            && table.columns().contains(Submission.LONE_PLAN);
    String planColumn = lone ? Submission.LONE_PLAN : Submission.PLAN;
    if (!table.columns().contains(planColumn)) {
      throw table.headerError(
          "the header has no column solution_plan; download the results with their solutions");
    }
    for (TableRow row = table.nextRow(); row != null; row = table.nextRow()) {
      Submission submission = Submission.of(row, planColumn);
      // A download leaves out the last fields of an unsolved row.
      if (row.fields().size() <= table.columns().indexOf(planColumn)
          && submission.statedAgents().isEmpty()) {
        throw row.error(
            "the row has "
                + row.fields().size()
                + " fields, the header "
                + table.columns().size()
                + "; a plan of several lines needs quotes");
      }
      offer(submission);
    }
    finish();
  }

  /** Reads this document and those after it, each a submission or a list of them. */
  public void readDocuments(Document document) throws ReadException {
    do {
      if (document.isList()) {
        while (document.nextItem()) {
          offer(Submission.of(document));
        }
      } else {
        offer(Submission.of(document));
      }
    } while (document.nextDocument());
    finish();
  }

  /** Reads the rest of a file whose first document was that submission. */
  public void readDocumentsAfter(Submission submission, Document document) throws ReadException {
    offer(submission);
    if (document.nextDocument()) {
      readDocuments(document);
    } else {
      finish();
    }
  }

  private void offer(Submission submission) {
    first = first == null ? submission : first;
    count++;
    nameOccurs = nameOccurs || hasName(submission);
    if (submission.isFor(agents)) {
      candidates.add(submission);
    }
  }

  private boolean hasName(Submission submission) {
    return submission.scenario().matches(ScenarioName.of(name));
  }

  private void finish() throws ReadException {
    if (draft.lacksAgents()) {
      throw error(1, "a plan in the tracker format lists no starts; give the scenario as well");
    }
    new Solution(choose(), draft).copyTo(draft, warnings);
  }

  private Submission choose() throws ReadException {
    List<Submission> named =
        candidates.stream().filter(row -> !nameOccurs || hasName(row)).toList();
    List<Submission> solved = named.stream().filter(this::isSolved).toList();
    if (solved.isEmpty()) {
      // A lone plan for other agents is no unreadable file, but an invalid plan.
      if (count == 1 && first != null && !first.lacksPlan()) {
        return first;
      }
      String wanted = agents + " agents" + (nameOccurs ? " of " + Fields.quote(name) : "");
      throw named.isEmpty()
          ? error(1, "no row holds a plan for " + wanted)
          : error(named.get(0).line(), "the row for " + wanted + " holds no plan; it is unsolved");
    }
    ScenarioName scenario = solved.get(0).scenario();
    boolean oneScenario = solved.stream().allMatch(row -> row.scenario().matches(scenario));
    return onlyOne(oneScenario ? solved : reachingGoals(solved));
  }

  // The plan of a single agent that never moves is empty too.
  private boolean isSolved(Submission submission) {
    return !submission.lacksPlan()
        || (agents <= 1
            && draft.instance().agents().stream().allMatch(agent -> agent.start() == agent.goal()));
  }

  private List<Submission> reachingGoals(List<Submission> submissions) throws ReadException {
    List<Submission> reaching = new ArrayList<>();
    for (Submission submission : submissions) {
      if (new Solution(submission, draft).reachesGoals()) {
        reaching.add(submission);
      }
    }
    if (reaching.isEmpty()) {
      throw error(
          submissions.get(0).line(),
          "none of the "
              + submissions.size()
              + " rows for "
              + agents
              + " agents leads to this"
              + " instance's goals; to choose one, name the scenario MAP-TYPE-ID.scen as its row does");
    }
    return reaching;
  }

  private Submission onlyOne(List<Submission> submissions) throws ReadException {
    Submission chosen = submissions.get(0);
    for (Submission other : submissions) {
      if (!other.paths(agents).equals(chosen.paths(agents))) {
        String both =
            "this row and line " + chosen.line() + " both have " + agents + " agents; keep one";
        boolean apart = !other.scenario().matches(chosen.scenario());
        throw error(
            other.line(),
            both + (apart ? ", or name the scenario MAP-TYPE-ID.scen as its row does" : ""));
      }
    }
    return chosen;
  }

  private ReadException error(int line, String problem) {
    return new ReadException(draft.file(), line, problem);
  }
}
