package shunt.mapf.cli.mapf;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import shunt.mapf.io.Json;
import shunt.sat.FamilyCounts;

/** What {@code solve --stats} adds: the engine's work for each family of constraints. */
final class AttributionReport {
  private static final String ROW = "%-12s%12s%21s%18s%20s%n";

  private AttributionReport() {}

  static void printTable(List<FamilyCounts> families, PrintWriter out) {
    long propagations = families.stream().mapToLong(FamilyCounts::propagations).sum();
    long conflicts = families.stream().mapToLong(FamilyCounts::conflicts).sum();
    long uses = families.stream().mapToLong(FamilyCounts::analysisUses).sum();
    out.println();
    out.printf(ROW, "family", "constraints", "propagations", "conflicts", "uses in analysis");
    for (FamilyCounts family : families) {
      out.printf(
          ROW,
          family.family(),
          family.constraints(),
          withShare(family.propagations(), propagations),
          withShare(family.conflicts(), conflicts),
          withShare(family.analysisUses(), uses));
    }
  }

  private static String withShare(long count, long total) {
    return String.format(Locale.ROOT, "%d %5.1f%%", count, 100.0 * count / Math.max(1, total));
  }

  static String json(List<FamilyCounts> families) {
    StringJoiner rows = new StringJoiner(", ", "[", "]");
    for (FamilyCounts family : families) {
      rows.add(
          ("{\"family\": " + Json.string(family.family()))
              + (", \"constraints\": " + family.constraints())
              + (", \"propagations\": " + family.propagations())
              + (", \"conflicts\": " + family.conflicts())
              + (", \"analysisUses\": " + family.analysisUses() + "}"));
    }
    return rows.toString();
  }
}
