package shunt.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingInt;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import shunt.bench.plot.Markup;
import shunt.bench.report.Figures.Figure;
import shunt.bench.sweep.rows.Row;

/** All that is said about some rows, as a page, as Markdown, and as files of plots. */
final class Report {
  private static final int LONGEST_FILE_STEM = 120;

  private record Section(Comparison comparison, List<Table> tables, List<Figure> figures) {}

  private final List<Section> sections = new ArrayList<>();
  private final List<String> faults;
  private final Table commands;

  /**
   * Compares the rows' configurations.
   *
   * @param baseline the configuration to put first; the others follow, strongest first
   */
  Report(List<Row> stored, String baseline, List<String> faults) {
    List<Row> rows = stored.stream().map(Row::labelled).toList();
    Set<String> first =
        stored.stream()
            .map(Row::entrant)
            .filter(one -> one.name().equals(baseline))
            .map(Row.Entrant::label)
            .collect(Collectors.toSet());
    this.faults = faults;
    Map<String, Integer> solved =
        rows.stream()
            .collect(
                groupingBy(row -> row.entrant().name(), summingInt(row -> row.proven() ? 1 : 0)));
    List<String> names =
        solved.keySet().stream()
            .sorted(
                Comparator.comparing((String name) -> !first.contains(name))
                    .thenComparingInt(name -> -solved.getOrDefault(name, 0))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    for (Comparison comparison : Comparison.split(rows)) {
      List<String> present = comparison.among(names);
      List<Table> tables = new ArrayList<>(new Tables(comparison, present).all());
      new BaselineTable(comparison, present).table().ifPresent(tables::add);
      List<Figure> figures = new ArrayList<>(new Figures(comparison, names).all());
      Delays delays = Delays.of(comparison);
      if (!delays.open().isEmpty()) {
        tables.addAll(new DelayTables(delays, present).all());
        tables.add(new UsageTable(delays, present).table());
        figures.addAll(new DelayFigures(delays, names).all());
      }
      sections.add(new Section(comparison, tables, figures));
    }
    commands =
        new Table(
            "What each name stands for.",
            List.of("configuration", "command", "memory limit, MB", "swept with Shunt", "builds"),
            names.stream().map(name -> describe(name, rows)).toList(),
            false);
  }

  private static List<String> describe(String name, List<Row> rows) {
    List<Row> own = rows.stream().filter(row -> row.entrant().name().equals(name)).toList();
    return List.of(
        name,
        own.get(0).entrant().describe(),
        own.stream()
            .map(row -> Integer.toString(row.usage().memoryLimit()))
            .distinct()
            .collect(joining(", ")),
        own.stream().map(Row::version).distinct().collect(joining(", ")),
        own.stream()
            .map(row -> row.build().isEmpty() ? "not recorded" : row.build())
            .distinct()
            .collect(joining(", ")));
  }

  String toMarkdown() {
    List<String> blocks = new ArrayList<>();
    if (!faults.isEmpty()) {
      blocks.add("## Faults\n");
      blocks.add(faults.stream().map(f -> "- " + Table.markdownText(f) + "\n").collect(joining()));
    }
    for (Section section : sections) {
      blocks.add("## " + section.comparison().title() + "\n");
      section.comparison().caution().ifPresent(caution -> blocks.add(caution + "\n"));
      section.tables().forEach(table -> blocks.add(table.toMarkdown()));
    }
    blocks.add("## Configurations\n");
    blocks.add(commands.toMarkdown());
    return String.join("\n", blocks);
  }

  String toHtml() throws IOException {
    StringBuilder html = new StringBuilder(head());
    if (!faults.isEmpty()) {
      html.append("<section class=\"faults\"><h2>Faults</h2><ul>\n");
      faults.forEach(fault -> html.append("<li>").append(Markup.escape(fault)).append("</li>\n"));
      html.append("</ul></section>\n");
    }
    for (Section section : sections) {
      html.append("<h2>").append(Markup.escape(section.comparison().title())).append("</h2>\n");
      section
          .comparison()
          .caution()
          .ifPresent(caution -> html.append("<p>").append(caution).append("</p>\n"));
      html.append("<div class=\"tables\">\n");
      section.tables().forEach(table -> html.append(table.toHtml()));
      html.append("</div>\n<div class=\"plots\">\n");
      section.figures().forEach(figure -> html.append(figure.svg()));
      html.append("</div>\n");
    }
    html.append("<h2>Configurations</h2>\n").append(commands.toHtml());
    return html.append("</body>\n</html>\n").toString();
  }

  private static String head() throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("head.html"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Returns each plot under a file name that is safe and distinct on any file system. */
  Map<String, String> plotFiles() {
    Map<String, String> files = new LinkedHashMap<>();
    for (Section section : sections) {
      for (Figure figure : section.figures()) {
        String name = section.comparison().prefix() + "-" + figure.name();
        String stem =
            name.substring(0, Math.min(name.length(), LONGEST_FILE_STEM))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9._-]", "_");
        String file = stem + ".svg";
        for (int number = 2; files.containsKey(file); number++) {
          file = stem + "-" + number + ".svg";
        }
        files.put(file, figure.svg());
      }
    }
    return files;
  }
}
