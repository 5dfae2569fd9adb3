package shunt.bench.sweep.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shunt.mapf.io.AtomicFile;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.io.table.Table;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;

/**
 * Rewrites a results file so that today's rows can be appended: as UTF-8 with commas, and with the
 * columns that it lacks. Each row keeps its fields and its format, and the old file is kept beside
 * the new one.
 */
final class Upgrade {
  private Upgrade() {}

  static void rewrite(Path file, byte[] content) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Table table = ResultFile.open(keep(file, content))) {
      table.require(RowFormat.REQUIRED);
      List<String> old = table.columns();
      List<String> added = RowFormat.HEADER.stream().filter(name -> !old.contains(name)).toList();
      // Before the version, which stays last to show that a line is whole.
      int place = old.indexOf(RowFormat.VERSION_COLUMN);
      List<String> header = new ArrayList<>(old);
      header.addAll(place, added);
      text.append(CsvLines.line(header));
      for (TableRow line : ResultFile.wholeLines(table)) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < old.size(); i++) {
          fields.add(field(line, old.get(i), i));
        }
        fields.addAll(place, Collections.nCopies(added.size(), ""));
        text.append(String.join(",", fields)).append('\n');
      }
    }
    AtomicFile.write(file, out -> out.append(text));
  }

  private static String field(TableRow line, String column, int index) throws ReadException {
    if (RowFormat.DECIMALS.contains(column)) {
      return CsvLines.number(line.decimal(column));
    }
    if (RowFormat.HEADER.contains(column)) {
      return CsvLines.field(line.verbatim(column));
    }
    // The user's own column, where a formula is meant as one.
    String own = line.fields().get(index);
    return own.matches("[^,;\"\r\n]*") ? own : '"' + own.replace("\"", "\"\"") + '"';
  }

  private static Path keep(Path file, byte[] content) throws IOException {
    Path copy = Path.of(file + ".old");
    for (int number = 2; Files.exists(copy); number++) {
      copy = Path.of(file + ".old" + number);
    }
    return Files.write(copy, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
  }
}
