package shunt.bench.sweep.rows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import shunt.mapf.Objective;
import shunt.mapf.file.InputException;
import shunt.mapf.model.ConflictRule;

/**
 * A table of known optima, with the columns {@code instance}, {@code agents} and {@code optimum},
 * and perhaps {@code conflicts} and {@code objective}.
 */
final class Optima {
  /** The optimum of an instance that has no plan. */
  static final long UNSOLVABLE = Long.MAX_VALUE;

  private record Key(String instance, int agents, ConflictRule conflicts, Objective objective) {}

  private final Map<Key, List<Long>> optima = new HashMap<>();

  private Optima() {}

  static Optima none() {
    return new Optima();
  }

  static Optima read(Path file) throws InputException {
    Optima table = new Optima();
    for (CsvRecord line : Csv.read(file, "instance", "agents", "optimum")) {
      table.optima.computeIfAbsent(key(line), key -> new ArrayList<>()).add(optimum(line));
    }
    return table;
  }

  private static Key key(CsvRecord line) throws InputException {
    String path = line.text("instance").strip();
    return new Key(
        path.substring(path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1),
        line.count("agents"),
        line.text("conflicts").isBlank()
            ? ConflictRule.SWAP
            : line.word("conflicts", ConflictRule.values()),
        line.text("objective").isBlank()
            ? Objective.SUM_OF_COSTS
            : line.word("objective", Objective.values()));
  }

  private static long optimum(CsvRecord line) throws InputException {
    if (line.text("optimum").strip().equals("unsolvable")) {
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
        .map(spelt -> new Key(spelt, row.subject().agents(), terms.conflicts(), terms.objective()))
        .flatMap(key -> optima.getOrDefault(key, List.of()).stream())
        .toList();
  }
}
