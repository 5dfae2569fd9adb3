package shunt.bench.sweep.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shunt.mapf.Objective;
import shunt.mapf.io.Words;

/** Finds rows that cannot be right, alone or together. */
final class CrossCheck {
  private record Problem(String fingerprint, int agents, String rules, Objective objective) {}

  private record Claim(String source, long value) {}

  private CrossCheck() {}

  /**
   * Returns a sentence for each invalid plan, each crash of Shunt, and each problem on which
   * somebody has a plan that beats what somebody else has proven.
   */
  static List<String> faults(List<Row> rows, Optima expected) {
    List<String> faults = new ArrayList<>();
    Map<Problem, List<Row>> byProblem = new LinkedHashMap<>();
    for (Row row : rows) {
      RunStatus status = row.answer().status();
      if (status == RunStatus.INVALID
          || (status == RunStatus.CRASHED && !row.entrant().external())) {
        String outcome = Words.of(status) + ": " + row.answer().note();
        faults.add(place(row) + row.entrant().name() + ": " + outcome);
      } else {
        byProblem.computeIfAbsent(problem(row), problem -> new ArrayList<>()).add(row);
      }
    }
    for (List<Row> same : byProblem.values()) {
      contradiction(same, expected)
          .or(() -> tieBreakContradiction(same))
          .ifPresent(sentence -> faults.add(place(same.get(0)) + sentence));
    }
    return faults;
  }

  private static Problem problem(Row row) {
    Subject subject = row.subject();
    return new Problem(
        subject.fingerprint(), subject.agents(), row.terms().rules(), row.terms().objective());
  }

  private static String place(Row row) {
    return row.subject().describe() + ", " + row.terms().rules() + ": ";
  }

  private static Optional<String> contradiction(List<Row> rows, Optima expected) {
    List<Claim> bounds = new ArrayList<>();
    List<Claim> costs = new ArrayList<>();
    for (Row row : rows) {
      String name = row.entrant().name();
      Answer answer = row.answer();
      answer.cost().ifPresent(cost -> costs.add(new Claim(name, cost)));
      answer.bound().ifPresent(bound -> bounds.add(new Claim(name, bound)));
      if (claimsOptimum(row)) {
        answer.cost().ifPresent(cost -> bounds.add(new Claim(name, cost)));
      } else if (answer.status() == RunStatus.UNSOLVABLE) {
        bounds.add(new Claim(name, Optima.UNSOLVABLE));
      }
      for (long optimum : expected.of(row)) {
        bounds.add(new Claim("the expected table", optimum));
        costs.add(new Claim("the expected table", optimum));
      }
    }
    return compare(bounds, costs, "cost");
  }

  // Among the plans of least makespan, Shunt also proves the least sum of costs.
  private static Optional<String> tieBreakContradiction(List<Row> rows) {
    List<Claim> bounds = new ArrayList<>();
    List<Claim> costs = new ArrayList<>();
    for (Row row : rows) {
      if (claimsOptimum(row) && row.answer().sumOfCosts().isPresent()) {
        Claim claim = new Claim(row.entrant().name(), row.answer().sumOfCosts().getAsLong());
        costs.add(claim);
        if (!row.entrant().external()) {
          bounds.add(claim);
        }
      }
    }
    return compare(bounds, costs, "sum of costs");
  }

  private static boolean claimsOptimum(Row row) {
    return row.answer().status() == RunStatus.OPTIMAL || row.answer().status() == RunStatus.LATE;
  }

  private static Optional<String> compare(List<Claim> bounds, List<Claim> costs, String measure) {
    Optional<Claim> bound = bounds.stream().max(Comparator.comparingLong(Claim::value));
    Optional<Claim> cost = costs.stream().min(Comparator.comparingLong(Claim::value));
    if (bound.isEmpty() || cost.isEmpty() || bound.get().value() <= cost.get().value()) {
      return Optional.empty();
    }
    long least = bound.get().value();
    String claim =
        least == Optima.UNSOLVABLE ? "no plan exists" : "the " + measure + " is at least " + least;
    return Optional.of(
        "%s says that %s, but %s has %s"
            .formatted(bound.get().source(), claim, cost.get().source(), cost.get().value()));
  }
}
