package shunt.bench.sweep.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shunt.mapf.io.table.CsvLines;
import shunt.mapf.io.table.TableRow;
import shunt.mapf.io.text.ReadException;

/**
 * How a run's cost and bound moved. As text it is its moments with spaces between, as in {@code
 * 0.2s::90 0.5s:120:95}: seconds, cost and bound, of which the last two may be empty.
 *
 * @param moments in the order of time
 */
public record Trace(List<Moment> moments) {
  /** The trace of a solver that tells none. */
  public static final Trace NONE = new Trace(List.of());

  private static final double LEAST_TIME_RATIO = 1.1;
  private static final Pattern MOMENT =
      Pattern.compile("(\\d{1,12}(?:\\.\\d+)?)s:(\\d{0,18}):(\\d{0,18})");

  /** The best cost and bound so many seconds after the solver's start. */
  public record Moment(double seconds, OptionalLong cost, OptionalLong bound) {}

  /** Copies the moments. */
  public Trace {
    moments = List.copyOf(moments);
  }

  /**
   * Returns few enough moments for a spreadsheet's cell: the first, that of the first plan, the
   * last, and between them the last of each stretch in which the time grows by a tenth.
   */
  public Trace thinned() {
    List<Moment> kept = new ArrayList<>();
    boolean hadPlan = false;
    for (int i = 0; i < moments.size(); i++) {
      Moment moment = moments.get(i);
      boolean firstPlan = !hadPlan && moment.cost().isPresent();
      if (i == 0
          || firstPlan
          || i == moments.size() - 1
          || stretch(moment) != stretch(moments.get(i + 1))) {
        kept.add(moment);
      }
      hadPlan |= firstPlan;
    }
    return new Trace(kept);
  }

  private static long stretch(Moment moment) {
    return (long) Math.floor(Math.log(moment.seconds()) / Math.log(LEAST_TIME_RATIO));
  }

  String text() {
    return moments.stream()
        .map(
            at ->
                CsvLines.number(at.seconds()) + "s:" + digits(at.cost()) + ":" + digits(at.bound()))
        .collect(Collectors.joining(" "));
  }

  static Trace read(TableRow line, String column) throws ReadException {
    List<Moment> moments = new ArrayList<>();
    for (String word : Pattern.compile(" +").splitAsStream(line.text(column)).toList()) {
      Matcher parts = MOMENT.matcher(word);
      if (parts.matches()) {
        moments.add(
            new Moment(
                Double.parseDouble(parts.group(1)),
                number(parts.group(2)),
                number(parts.group(3))));
      } else if (!word.isEmpty()) {
        throw line.error(column + ": expected moments such as 0.5s:120:95, not '" + word + "'");
      }
    }
    return new Trace(moments);
  }

  private static String digits(OptionalLong number) {
    return number.isPresent() ? Long.toString(number.getAsLong()) : "";
  }

  private static OptionalLong number(String digits) {
    return digits.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(digits));
  }
}
