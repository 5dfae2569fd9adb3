package shunt.bench.sweep;

import java.util.List;
import java.util.Optional;
import shunt.bench.sweep.rows.Results;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.Subject;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.io.Words;

/** What is shared out among threads, shards and tasks: one run, or the runs up one ladder. */
record Job(Source source, List<Subject> rungs, Configuration configuration, Terms terms) {
  /** Returns the rungs that may still have to be run, which are none once one has failed. */
  List<Subject> rungsLeft(Results known) {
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

  boolean isDone(Results known) {
    return rungsLeft(known).isEmpty();
  }

  /** Returns when a run is killed. A solver that knows the limit gets a moment to report. */
  double secondsUntilKill() {
    return configuration.stopsByItself() ? 1.02 * terms.timeLimit() + 2 : terms.timeLimit();
  }

  /** Returns a name that tells this job from the others of its sweep. */
  String id() {
    Subject first = rungs.get(0);
    return String.join(
        " ",
        first.instance(),
        first.fingerprint(),
        Integer.toString(first.agents()),
        Words.of(terms.conflicts()),
        configuration.entrant().name());
  }
}
