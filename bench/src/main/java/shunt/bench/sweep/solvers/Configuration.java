package shunt.bench.sweep.solvers;

import java.io.IOException;
import shunt.bench.sweep.process.Exit;
import shunt.bench.sweep.process.Supervisor;
import shunt.bench.sweep.rows.Answer;
import shunt.bench.sweep.rows.Row;
import shunt.bench.sweep.rows.Terms;
import shunt.mapf.model.Instance;

/** A named way of solving instances in a process of its own. */
public sealed interface Configuration permits ShuntConfiguration, ExternalSolver {
  Row.Entrant entrant();

  /** Returns the terms under which it runs when the sweep asks for these. */
  Terms adapt(Terms asked);

  /** Finds out, before any long work, whether it can run at all. */
  void check() throws IOException, InterruptedException;

  /** Returns the hash of its program, and fails if that has changed during the sweep. */
  String build() throws IOException, InterruptedException;

  boolean accepts(Instance instance);

  /** Returns whether it is told the time limit, and so deserves a moment to report. */
  boolean stopsByItself();

  /** Has the solver work on an instance, and leaves what it said in the attempt's folder. */
  Exit run(Attempt attempt, Supervisor supervisor) throws IOException, InterruptedException;

  /** Reads and validates what it left, having ended by itself. */
  Answer answer(Attempt attempt, int exitCode) throws IOException;

  /** Ends any processes that it has kept between runs. */
  default void release() {}
}
