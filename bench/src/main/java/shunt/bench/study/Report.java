package shunt.bench.study;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import shunt.mapf.io.AtomicFile;

/** The files that are drawn from a study's rows: sheets, plots, and tables in Markdown. */
final class Report {
  private final Map<String, String> files = new TreeMap<>();
  private final List<String> tables = new ArrayList<>();

  void file(String name, String text) {
    files.put(name, text);
  }

  /** Adds a table to {@code tables.md}, unless it has no rows. */
  void table(String title, List<String> header, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      StringBuilder text = new StringBuilder("## " + title + "\n\n");
      text.append(line(header)).append(line(Collections.nCopies(header.size(), "---")));
      rows.forEach(row -> text.append(line(row)));
      tables.add(text.toString());
    }
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** Returns an estimate as a table shows it, such as {@code 2.1 [1.8, 2.5]}. */
  static String cell(Optional<Estimate> estimate) {
    return estimate
        .map(e -> figure(e.mean()) + " [" + figure(e.low()) + ", " + figure(e.high()) + "]")
        .orElse("");
  }

  /** Rounds to two digits, or to three where two would hide how far a ratio is from 1. */
  static String figure(double value) {
    int digits = value >= 100 || (value >= 1 && value < 2) ? 3 : 2;
    return value == 0 ? "0" : new BigDecimal(value).round(new MathContext(digits)).toPlainString();
  }

  /** Returns the files written. */
  List<Path> writeTo(Path folder) throws IOException {
    file("tables.md", String.join("\n", tables));
    List<Path> written = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      AtomicFile.write(path, text -> text.write(file.getValue()));
      written.add(path);
    }
    return written;
  }
}
