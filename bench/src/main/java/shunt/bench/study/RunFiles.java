package shunt.bench.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import shunt.bench.study.Measurement.Effort;
import shunt.bench.study.Measurement.RunKey;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.model.ConflictRule;
import shunt.sat.FamilyCounts;

/** A study's rows: one for each run, and one for each family of a run that counts by family. */
record RunFiles(Path folder) {
  static final String RUNS = "runs.csv";
  private static final String FAMILIES = "families.csv";

  private static final String RUN_COLUMNS =
      "suite,agents,rule,seed,setting,status,lower_bound,seconds,propagations,conflicts,"
          + "obstacles,budget,cost,work,first_phase_work,clauses";
  private static final String FAMILY_COLUMNS =
      "suite,rule,seed,setting,family,constraints,propagations,conflicts,analysis_uses";

  /** What names a run in both files. */
  private record Name(Suite suite, ConflictRule rule, long seed, Setting setting) {
    static Name of(TableRow row) throws ReadException {
      return new Name(
          row.word("suite", Suite.values()),
          row.word("rule", ConflictRule.values()),
          row.count("seed"),
          row.word("setting", Setting.values()));
    }
  }

  List<Path> paths() {
    return List.of(folder.resolve(RUNS), folder.resolve(FAMILIES));
  }

  /** Writes the families first: those of a run that is not listed yet are not read back. */
  void write(Measurements measurements) throws IOException {
    Sheet runs = new Sheet(RUN_COLUMNS);
    Sheet families = new Sheet(FAMILY_COLUMNS);
    for (Measurement run : measurements.all()) {
      RunKey key = run.key();
      Subject subject = key.subject();
      Effort effort = run.effort();
      runs.add(
          subject.suite(),
          subject.agents(),
          subject.rule(),
          key.seed(),
          key.setting(),
          run.status(),
          run.lowerBound(),
          effort.seconds(),
          effort.propagations(),
          effort.conflicts(),
          subject.obstacles(),
          run.limit().text(),
          field(run.cost()),
          effort.work(),
          field(effort.firstPhase()),
          effort.clauses());
      for (FamilyCounts family : run.families()) {
        families.add(
            subject.suite(),
            subject.rule(),
            key.seed(),
            key.setting(),
            family.family(),
            family.constraints(),
            family.propagations(),
            family.conflicts(),
            family.analysisUses());
      }
    }
    AtomicFile.write(folder.resolve(FAMILIES), text -> text.write(families.text()));
    AtomicFile.write(folder.resolve(RUNS), text -> text.write(runs.text()));
  }

  private static Object field(OptionalLong number) {
    return number.isPresent() ? number.getAsLong() : "";
  }

  /** Returns the runs in the folder, which are none if it has no rows yet. */
  Measurements read() throws ReadException {
    Measurements measurements = new Measurements();
    if (!Files.exists(folder.resolve(RUNS))) {
      return measurements;
    }
    List<TableRow> rows = Table.read(folder.resolve(RUNS), RUN_COLUMNS.split(",", -1));
    Map<Name, List<FamilyCounts>> families = readFamilies();
    for (TableRow row : rows) {
      Measurement run = run(row, families);
      if (measurements.find(run.key()).isPresent()) {
        throw row.error("an earlier row has the same run");
      }
      if (measurements.contradictedBy(run).isPresent()) {
        throw row.error("its cost or bound contradicts an earlier run on the same instance");
      }
      measurements.add(run);
    }
    return measurements;
  }

  private static Measurement run(TableRow row, Map<Name, List<FamilyCounts>> families)
      throws ReadException {
    Name name = Name.of(row);
    boolean hasFamilies = name.setting.options().attribution() && number(row, "clauses") > 0;
    if (hasFamilies && !families.containsKey(name)) {
      throw row.error(FAMILIES + " has no rows for this run");
    }
    Subject subject =
        new Subject(name.suite, row.count("agents"), row.count("obstacles"), name.rule);
    return new Measurement(
        new RunKey(subject, name.seed, name.setting),
        Limit.read(row, "budget"),
        number(row, "lower_bound"),
        row.optionalCount("cost"),
        new Effort(
            number(row, "work"),
            row.optionalCount("first_phase_work"),
            number(row, "clauses"),
            number(row, "propagations"),
            number(row, "conflicts"),
            row.decimal("seconds")),
        families.getOrDefault(name, List.of()));
  }

  private Map<Name, List<FamilyCounts>> readFamilies() throws ReadException {
    Map<Name, List<FamilyCounts>> families = new HashMap<>();
    for (TableRow row : Table.read(folder.resolve(FAMILIES), FAMILY_COLUMNS.split(",", -1))) {
      families
          .computeIfAbsent(Name.of(row), unused -> new ArrayList<>())
          .add(
              new FamilyCounts(
                  row.text("family"),
                  number(row, "constraints"),
                  number(row, "propagations"),
                  number(row, "conflicts"),
                  number(row, "analysis_uses")));
    }
    return families;
  }

  static long number(TableRow row, String column) throws ReadException {
    return row.optionalCount(column).orElseThrow(() -> row.error(column + " is empty"));
  }
}
