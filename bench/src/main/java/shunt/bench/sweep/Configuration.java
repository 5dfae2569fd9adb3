package shunt.bench.sweep;

import java.io.IOException;
import java.util.List;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.model.Instance;

/** A named way of solving instances in a process of its own. */
sealed interface Configuration permits ShuntConfiguration, ExternalSolver {
  Row.Entrant entrant();

  /** Returns the terms under which it runs when the sweep asks for these. */
  Terms adapt(Terms asked);

  /** Finds out, before any long work, whether it can run at all. */
  void check() throws IOException;

  boolean accepts(Instance instance);

  /** Returns whether it is told the time limit, and so deserves a moment to report. */
  boolean stopsByItself();

  /** Writes the files that it needs, and returns its command. */
  List<String> prepare(Attempt attempt) throws IOException;

  /** Reads and validates what it left, having ended by itself. */
  Answer answer(Attempt attempt, int exitCode) throws IOException;
}
