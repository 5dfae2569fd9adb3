package shunt.bench.sweep.rows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shunt.mapf.Objective;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;
import shunt.mapf.io.text.Spelling;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;

/**
 * A table of known optima, with the columns {@code instance}, {@code agents} and {@code optimum},
 * and perhaps {@code conflicts}, {@code at_goal} and {@code objective}.
 */
final class Optima {
  /** The optimum of an instance that has no plan. */
  static final long UNSOLVABLE = Long.MAX_VALUE;

  private static final List<String> COLUMNS =
      List.of("instance", "agents", "optimum", "conflicts", "at_goal", "objective");
  private static final Pattern EXTENSION = Pattern.compile("\\.(scen|agents|ya?ml|json)(\\.gz)?$");

  private record Key(
      String instance, int agents, ConflictRule conflicts, AtGoal atGoal, Objective objective) {}

  private final Map<Key, List<Long>> optima = new HashMap<>();

  private Optima() {}

  static Optima none() {
    return new Optima();
  }

  static Optima read(Path file, Consumer<String> warnings) throws ReadException {
    Optima known = new Optima();
    try (Table table = Table.open(file, Table.Shape.STRICT, "instance", "agents", "optimum")) {
      refuseMisspeltTerms(table);
      table.warningsOfColumnsBeyond(COLUMNS).forEach(warnings);
      for (TableRow line : table.rows()) {
        known.optima.computeIfAbsent(key(line), key -> new ArrayList<>()).add(optimum(line));
      }
    }
    return known;
  }

  /** Passing over such a column would set its optima against runs under other terms. */
  private static void refuseMisspeltTerms(Table table) throws ReadException {
    List<String> absent =
        Stream.of("conflicts", "at_goal", "objective")
            .filter(name -> !table.columns().contains(name))
            .toList();
    for (String column : table.columns()) {
      String hint = Spelling.hint(column, absent);
      if (!hint.isEmpty()) {
        throw table.headerError("unknown column '" + column + "'" + hint);
      }
    }
  }

  private static Key key(TableRow line) throws ReadException {
    if (line.text("instance").isEmpty()) {
      throw line.error("instance: expected a name");
    }
    String path = EXTENSION.matcher(line.text("instance").replace('\\', '/')).replaceFirst("");
    return new Key(
        path.substring(path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1),
        line.count("agents"),
        line.text("conflicts").isBlank()
            ? ConflictRule.SWAP
            : line.word("conflicts", ConflictRule.values()),
        RowFormat.atGoal(line),
        line.text("objective").isBlank()
            ? Objective.SUM_OF_COSTS
            : line.word("objective", Objective.values()));
  }

  private static long optimum(TableRow line) throws ReadException {
    if (line.text("optimum").equalsIgnoreCase("unsolvable")) {
      return UNSOLVABLE;
    }
    OptionalLong optimum = line.optionalCount("optimum");
    return optimum.orElseThrow(() -> line.error("optimum: expected a number or 'unsolvable'"));
  }

  /** Returns what the table lists for a row's instance, under its name with or without folder. */
  List<Long> of(Row row) {
    String name = row.subject().instance();
    Terms terms = row.terms();
    return Stream.of(name, name.substring(name.lastIndexOf('/') + 1))
        .map(
            spelt ->
                new Key(
                    spelt,
                    row.subject().agents(),
                    terms.conflicts(),
                    terms.atGoal(),
                    terms.objective()))
        .flatMap(key -> optima.getOrDefault(key, List.of()).stream())
        .toList();
  }
}
