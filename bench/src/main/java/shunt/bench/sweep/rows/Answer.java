package shunt.bench.sweep.rows;

import java.util.OptionalLong;
import shunt.mapf.io.table.CsvLines;

/**
 * What a run found.
 *
 * @param status how it ended
 * @param cost the objective's value for its plan
 * @param bound the lower bound on the objective that it proved
 * @param sumOfCosts that of its plan, present only if the plan was validated
 * @param makespan that of its plan, present only if the plan was validated
 * @param statistics the solver's counts, as {@code name=value} with spaces between
 * @param trace how the cost and the bound came about
 * @param note why it ended as it did
 */
public record Answer(
    RunStatus status,
    OptionalLong cost,
    OptionalLong bound,
    OptionalLong sumOfCosts,
    OptionalLong makespan,
    String statistics,
    Trace trace,
    String note) {
  /** Spells the note as a file will hold it. */
  public Answer {
    note = CsvLines.oneLine(note);
  }

  /** Returns the answer of a run that found nothing. */
  public static Answer none(RunStatus status, String note) {
    OptionalLong none = OptionalLong.empty();
    return new Answer(status, none, none, none, none, "", Trace.NONE, note);
  }

  /** Returns the same findings under another status. */
  public Answer as(RunStatus other, String reason) {
    return new Answer(other, cost, bound, sumOfCosts, makespan, statistics, trace, reason);
  }
}
