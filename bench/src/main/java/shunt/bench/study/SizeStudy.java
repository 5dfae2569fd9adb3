package shunt.bench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import shunt.bench.plot.Axis;
import shunt.bench.plot.Plot;
import shunt.bench.plot.Point;
import shunt.bench.plot.Series;
import shunt.mapf.ConflictEncoding;
import shunt.mapf.io.Words;
import shunt.mapf.model.ConflictRule;

/** The paper's Table 1, counted: constraints against agents. */
final class SizeStudy {
  private final List<Size> sizes;
  private final List<Integer> agentCounts;

  SizeStudy(List<Size> sizes) {
    this.sizes = sizes;
    agentCounts = sizes.stream().map(Size::agents).distinct().sorted().toList();
  }

  void addTo(Report report) {
    if (sizes.isEmpty()) {
      return;
    }
    Sheet sheet =
        new Sheet(
            "rule,encoding,agents,swap_or_follow,low,high,vertex,vertex_low,vertex_high,"
                + "all,all_low,all_high");
    for (ConflictRule rule : ConflictRule.values()) {
      Plot plot =
          new Plot(
              "Clauses that forbid " + Words.of(rule) + " conflicts",
              Axis.log("agents"),
              Axis.log("clauses"));
      for (ConflictEncoding encoding : ConflictEncoding.values()) {
        List<Point> points = new ArrayList<>();
        for (int agents : agentCounts) {
          List<Size> sample = sample(rule, encoding, agents);
          Optional<Estimate> edge = mean(sample, Size::swapOrFollow);
          sheet.add(
              rule, encoding, agents, edge, mean(sample, Size::vertex), mean(sample, Size::all));
          edge.ifPresent(estimate -> points.add(estimate.at(agents)));
        }
        plot.add(new Series(Words.of(encoding), Series.Kind.LINE, points));
      }
      report.file("sizes-" + Words.of(rule) + ".svg", plot.toSvg());
    }
    report.file("sizes.csv", sheet.text());
    addTable(report);
  }

  private void addTable(Report report) {
    List<String> header = new ArrayList<>(List.of("rule, encoding"));
    agentCounts.forEach(agents -> header.add(agents + " agents"));
    List<List<String>> rows = new ArrayList<>();
    for (ConflictRule rule : ConflictRule.values()) {
      for (ConflictEncoding encoding : ConflictEncoding.values()) {
        List<String> row = new ArrayList<>(List.of(Words.of(rule) + ", " + Words.of(encoding)));
        for (int agents : agentCounts) {
          List<Size> sample = sample(rule, encoding, agents);
          row.add(thousands(sample, Size::swapOrFollow) + " of " + thousands(sample, Size::all));
        }
        rows.add(row);
      }
    }
    report.table("Swap or follow clauses, of all constraints, in thousands", header, rows);
  }

  private static String thousands(List<Size> sample, ToLongFunction<Size> count) {
    return mean(sample, count).map(estimate -> Report.figure(estimate.mean() / 1000)).orElse("?");
  }

  private List<Size> sample(ConflictRule rule, ConflictEncoding encoding, int agents) {
    return sizes.stream()
        .filter(size -> size.rule() == rule && size.encoding() == encoding)
        .filter(size -> size.agents() == agents)
        .toList();
  }

  /** Counts spread by a factor, and a plot's logarithmic axis needs a positive lower end. */
  private static Optional<Estimate> mean(List<Size> sample, ToLongFunction<Size> count) {
    return sample.size() < Estimate.FEWEST
        ? Optional.empty()
        : Optional.of(
            Estimate.geometricMean(
                sample.stream().mapToDouble(s -> Math.max(1, (double) count.applyAsLong(s)))));
  }
}
