package shunt.bench.sweep.solvers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import shunt.bench.sweep.rows.Trace;

/**
 * Finds what a peer says short of a proof. A pattern has the named group {@code cost}, {@code
 * bound} or both, and perhaps the time as {@code seconds} or {@code millis}.
 */
final class ProgressPatterns {
  private static final Pattern GROUP = Pattern.compile("(?<!\\\\)\\(\\?<([a-zA-Z][a-zA-Z0-9]*)>");
  private static final List<String> NAMES = List.of("cost", "bound", "seconds", "millis");

  /** The least cost and the greatest bound that the peer stated, and how they came about. */
  record Findings(OptionalLong cost, OptionalLong bound, Trace trace) {}

  private record Finder(Pattern pattern, List<String> groups) {}

  private final List<Finder> finders = new ArrayList<>();

  /**
   * Compiles the patterns.
   *
   * @throws IllegalArgumentException if one is malformed or has the wrong groups
   */
  ProgressPatterns(List<String> patterns) {
    for (String pattern : patterns) {
      List<String> groups = GROUP.matcher(pattern).results().map(name -> name.group(1)).toList();
      if (!NAMES.containsAll(groups) || !(groups.contains("cost") || groups.contains("bound"))) {
        throw new IllegalArgumentException(
            "a progress pattern needs the group (?<cost>...) or (?<bound>...), may have"
                + " (?<seconds>...) or (?<millis>...), and has no other named group");
      }
      finders.add(new Finder(Pattern.compile(pattern, Pattern.MULTILINE), groups));
    }
  }

  Findings find(String output) {
    List<Trace.Moment> stated = new ArrayList<>();
    for (Finder finder : finders) {
      Matcher match = finder.pattern().matcher(output);
      while (match.find()) {
        double seconds = decimal(finder, match, "seconds");
        stated.add(
            new Trace.Moment(
                Double.isNaN(seconds) ? decimal(finder, match, "millis") / 1000 : seconds,
                whole(finder, match, "cost", RoundingMode.CEILING),
                whole(finder, match, "bound", RoundingMode.FLOOR)));
      }
    }
    // What has no time sorts last, so it counts for the answer and not for the trace.
    stated.sort(Comparator.comparingDouble(Trace.Moment::seconds));
    OptionalLong cost = OptionalLong.empty();
    OptionalLong bound = OptionalLong.empty();
    List<Trace.Moment> moments = new ArrayList<>();
    for (Trace.Moment moment : stated) {
      cost = LongStream.concat(cost.stream(), moment.cost().stream()).min();
      bound = LongStream.concat(bound.stream(), moment.bound().stream()).max();
      if (!Double.isNaN(moment.seconds())) {
        moments.add(new Trace.Moment(moment.seconds(), cost, bound));
      }
    }
    return new Findings(cost, bound, new Trace(moments).thinned());
  }

  private static double decimal(Finder finder, Matcher match, String group) {
    return number(finder, match, group).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  /** Rounds towards the weaker claim, as a solver's floating point may err either way. */
  private static OptionalLong whole(Finder finder, Matcher match, String group, RoundingMode mode) {
    return number(finder, match, group).stream()
        .mapToLong(value -> value.setScale(0, mode).longValue())
        .findAny();
  }

  /** Returns nothing for what is no number, such as the -1 or inf that stands for no plan. */
  private static Optional<BigDecimal> number(Finder finder, Matcher match, String group) {
    return Optional.ofNullable(finder.groups().contains(group) ? match.group(group) : null)
        .map(String::strip)
        .filter(text -> text.matches("\\d{1,12}(\\.\\d*)?([eE](-\\d\\d?|\\+?0?[0-6]))?"))
        .map(BigDecimal::new);
  }
}
