package shunt.mapf.format.json;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import shunt.mapf.Objective;
import shunt.mapf.format.Place;
import shunt.mapf.format.PlanDraft;
import shunt.mapf.format.PlanReport;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;
import shunt.mapf.io.document.Document;
import shunt.mapf.io.text.Fields;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.TextFile;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.Grid;

/**
 * Reads and writes Shunt's own format. Fields may be added; any other change needs a new version.
 */
public final class JsonPlan {
  private static final int VERSION = 1;

  private JsonPlan() {}

  /** Reads the value of a top-level key, or skips it if the key is unknown. */
  public static void readKey(String key, Document document, PlanDraft draft) throws ReadException {
    switch (key.toLowerCase(Locale.ROOT)) {
      case "version" -> checkVersion(document);
      case "sumofcosts" -> draft.stateSumOfCosts(document.number(key));
      case "lowerbound" -> draft.stateLowerBound(document.number(key));
      case "objective" -> {
        boolean makespan = document.scalar(key).equalsIgnoreCase("makespan");
        draft.stateObjective(makespan ? Objective.MAKESPAN : Objective.SUM_OF_COSTS);
      }
      case "atgoal" -> readAtGoal(document, draft);
      case "cellsize" -> checkCellSize(document, draft);
      case "paths" -> readPaths(document, draft);
      default -> document.skip();
    }
  }

  /** Reads the value of {@code atGoal}. */
  public static void readAtGoal(Document document, PlanDraft draft) throws ReadException {
    String word = document.scalar("atGoal");
    try {
      draft.stateAtGoal(Words.parse(AtGoal.values(), word));
    } catch (IllegalArgumentException unknown) {
      throw document.error("atGoal must be stay or vanish, not " + Fields.quote(word));
    }
  }

  /** Refuses a value of {@code cellSize} under which the file's cells would be other places. */
  public static void checkCellSize(Document document, PlanDraft draft) throws ReadException {
    if (draft.instance().graph() instanceof Grid grid && grid.frame().isPresent()) {
      String stated = Json.decimal(document.real("cellSize"));
      String given = Json.decimal(grid.frame().get().cellSize());
      if (!stated.equals(given)) {
        throw document.error("the plan was made with --cell-size " + stated + ", not " + given);
      }
    }
    document.skip();
  }

  /** Returns the {@code cellSize} that a plan or schedule in JSON states, if it states one. */
  public static OptionalDouble statedCellSize(Path file) throws ReadException {
    try (TextFile text = TextFile.open(file, TextFile.MAX_PLAN_LENGTH)) {
      if (text.peek(1).stream().anyMatch(line -> line.startsWith("{"))) {
        Document document = Document.open(text);
        for (String key = document.nextKey(); key != null; key = document.nextKey()) {
          if (key.equalsIgnoreCase("cellSize") && !document.isNull()) {
            double metres = document.real(key);
            if (metres <= 0) {
              throw document.error("cellSize must be above 0");
            }
            return OptionalDouble.of(metres);
          }
          document.skip();
        }
      }
      return OptionalDouble.empty();
    }
  }

  private static void checkVersion(Document document) throws ReadException {
    long version = document.number("the version");
    if (version > VERSION) {
      throw document.error("the plan's format is version " + version + "; it needs a newer Shunt");
    }
  }

  private static void readPaths(Document document, PlanDraft draft) throws ReadException {
    for (boolean more = document.firstItem("paths"); more; more = document.nextItem()) {
      PlanDraft.Steps path = draft.path(draft.pathCount(), document.line());
      for (boolean step = document.firstItem("a path"); step; step = document.nextItem()) {
        path.add(Place.read(document, "a cell"), document.line());
      }
    }
  }

  public static void write(PlanReport report, Writer out) throws IOException {
    PlanReport.Run run = report.run();
    out.write("{\n");
    field(out, "format", Json.string("shunt-plan"));
    field(out, "version", Integer.toString(VERSION));
    field(out, "status", Json.string(run == null ? null : Words.of(run.status())));
    field(out, "objective", Json.string(run == null ? null : Words.of(run.objective())));
    field(out, "conflicts", Json.string(run == null ? null : Words.of(run.conflicts())));
    if (report.atGoal() == AtGoal.VANISH) {
      field(out, "atGoal", Json.string(Words.of(report.atGoal())));
    }
    field(out, "sumOfCosts", Long.toString(report.plan().sumOfCosts()));
    field(out, "makespan", Integer.toString(report.plan().makespan()));
    field(out, "lowerBound", run == null ? "null" : Json.number(run.lowerBound()));
    out.write("  \"paths\": ");
    Json.writePaths(out, report.instance().graph(), report.plan(), "\n    ");
    Json.writeMetres(out, report.instance().graph(), report.plan(), "\n  ", "\n    ");
    out.write("\n}\n");
  }

  private static void field(Writer out, String name, String value) throws IOException {
    out.write("  \"" + name + "\": " + value + ",\n");
  }
}
