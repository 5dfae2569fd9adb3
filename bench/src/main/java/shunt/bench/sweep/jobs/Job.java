package shunt.bench.sweep.jobs;

import java.util.List;
import java.util.Optional;
import shunt.bench.sweep.instances.Source;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.Subject;
import shunt.bench.sweep.rows.Terms;
import shunt.bench.sweep.solvers.Configuration;

/**
 * What is shared out among threads, shards and tasks: one run, or the runs up one ladder.
 *
 * @param graceSeconds how long after the limit a solver that was told it may still report
 */
public record Job(
    Source source,
    List<Subject> rungs,
    Configuration configuration,
    Terms terms,
    double graceSeconds) {
  /** Returns the rungs that may still have to be run, which are none once one has failed. */
  public List<Subject> rungsLeft(Results known) {
    for (int i = 0; i < rungs.size(); i++) {
      Optional<Row> row =
          known.find(new Row.Key(rungs.get(i), configuration.entrant().name(), terms));
      if (row.isEmpty()) {
        return rungs.subList(i, rungs.size());
      }
      if (!row.get().proven()) {
        break;
      }
    }
    return List.of();
  }

  public boolean isDone(Results known) {
    return rungsLeft(known).isEmpty();
  }

  /** Returns when a run is killed. */
  public double secondsUntilKill() {
    return configuration.stopsByItself() ? terms.timeLimit() + graceSeconds : terms.timeLimit();
  }

  /** Returns a name that tells this job from the others of its sweep. */
  public String id() {
    Subject first = rungs.get(0);
    return String.join(
        " ",
        first.instance(),
        first.fingerprint(),
        Integer.toString(first.agents()),
        terms.rules(),
        configuration.entrant().name());
  }
}
