package shunt.mapf.writer;

import java.io.IOException;
import java.io.Writer;
import shunt.mapf.io.Json;
import shunt.mapf.io.Words;

/** Writes Shunt's own format. Fields may be added; any other change needs a new version. */
final class JsonPlan {
  private JsonPlan() {}

  static void write(PlanReport report, Writer out) throws IOException {
    PlanReport.Run run = report.run();
    out.write("{\n");
    field(out, "format", Json.string("shunt-plan"));
    field(out, "version", "1");
    field(out, "status", Json.string(run == null ? null : Words.of(run.status())));
    field(out, "objective", Json.string(run == null ? null : Words.of(run.objective())));
    field(out, "conflicts", Json.string(run == null ? null : Words.of(run.conflicts())));
    field(out, "sumOfCosts", Long.toString(report.plan().sumOfCosts()));
    field(out, "makespan", Integer.toString(report.plan().makespan()));
    field(out, "lowerBound", run == null ? "null" : Json.number(run.lowerBound()));
    out.write("  \"paths\": ");
    Json.writePaths(out, report.instance().graph(), report.plan(), "\n    ");
    out.write("\n}\n");
  }

  private static void field(Writer out, String name, String value) throws IOException {
    out.write("  \"" + name + "\": " + value + ",\n");
  }
}
