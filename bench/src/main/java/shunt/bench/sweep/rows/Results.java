package shunt.bench.sweep.rows;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shunt.mapf.cli.process.UsageException;

/** The known rows: the last of each run, with one meaning for each configuration's name. */
public final class Results {
  private final Map<Row.Key, Row> rows = new LinkedHashMap<>();
  private final Map<String, Row.Entrant> entrants = new HashMap<>();

  /** Creates results with no rows. */
  public Results() {}

  /**
   * Adds rows, each in the place of an earlier one of the same run.
   *
   * @throws UsageException as {@link #admit} does
   */
  public synchronized void addAll(List<Row> more) {
    for (Row row : more) {
      admit(row.entrant());
      rows.put(row.key(), row);
    }
  }

  /**
   * Reserves a configuration's name.
   *
   * @throws UsageException if the name already stands for another command
   */
  public synchronized void admit(Row.Entrant entrant) {
    Row.Entrant earlier = entrants.putIfAbsent(entrant.name(), entrant);
    if (earlier != null && !earlier.equals(entrant)) {
      throw new UsageException(
          "the results use the name '%s' for '%s', so '%s' needs another name"
              .formatted(entrant.name(), earlier.describe(), entrant.describe()));
    }
  }

  /**
   * Makes sure that new rows of a configuration will come from the build that made its others. Rows
   * of format 1 name no build, and go with any.
   *
   * @throws UsageException if they will not
   */
  public synchronized void requireOneBuild(String name, String build) {
    for (Row row : rows.values()) {
      if (row.entrant().name().equals(name)
          && !row.build().isEmpty()
          && !row.build().equals(build)) {
        throw new UsageException(
            ("the rows of '%s' are from build %s, but its program is now build %s; use another"
                    + " name or file, or add --mix-builds")
                .formatted(name, row.build(), build));
      }
    }
  }

  /** Returns the row of a run, if it has been made. */
  public synchronized Optional<Row> find(Row.Key key) {
    return Optional.ofNullable(rows.get(key));
  }

  /** Returns the rows, in the order of their runs. */
  public synchronized List<Row> rows() {
    return List.copyOf(rows.values());
  }
}
