package shunt.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shunt.bench.plot.Markup;
import shunt.mapf.io.table.CsvLines;

/**
 * A table whose first column names its rows.
 *
 * @param numeric whether the other columns hold numbers, which stand to the right
 */
record Table(String caption, List<String> header, List<List<String>> rows, boolean numeric) {
  /** Returns Markdown, padded so that it reads as plain text too. */
  String toMarkdown() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(header.stream().map(Table::markdownText).toList());
    rows.forEach(row -> lines.add(row.stream().map(Table::markdownText).toList()));
    List<Integer> widths = new ArrayList<>();
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      int width = 3;
      for (List<String> line : lines) {
        width = Math.max(width, line.get(column).length());
      }
      widths.add(width);
      rule.add("-".repeat(width - 1) + (standsRight(column) ? ":" : "-"));
    }
    lines.add(1, rule);
    StringBuilder text = new StringBuilder(markdownText(caption)).append("\n\n");
    for (List<String> line : lines) {
      text.append(
          IntStream.range(0, line.size())
              .mapToObj(column -> pad(line.get(column), widths.get(column), standsRight(column)))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    return text.toString();
  }

  private boolean standsRight(int column) {
    return numeric && column > 0;
  }

  private static String pad(String cell, int width, boolean right) {
    String gap = " ".repeat(width - cell.length());
    return right ? gap + cell : cell + gap;
  }

  static String markdownText(String text) {
    return CsvLines.oneLine(text).replaceAll("[\\\\|`*_\\[\\]<>&~$#]", "\\\\$0");
  }

  String toHtml() {
    StringBuilder html = new StringBuilder("<figure class=\"table\"><figcaption>");
    html.append(Markup.escape(caption)).append("</figcaption>\n");
    html.append(numeric ? "<table class=\"numeric\">" : "<table>").append("<thead><tr>");
    header.forEach(cell -> html.append("<th>").append(Markup.escape(cell)).append("</th>"));
    html.append("</tr></thead><tbody>\n");
    for (List<String> row : rows) {
      html.append("<tr>");
      row.forEach(cell -> html.append("<td>").append(Markup.escape(cell)).append("</td>"));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></figure>\n").toString();
  }
}
