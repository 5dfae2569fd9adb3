package shunt.sat;

import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A second solver that is given every constraint of the first, and joins its calls on another
 * thread. The two share all that they learn, and either's core ends the call. Only the first gives
 * models, as its caller reads them from its own hook.
 */
final class Twin {
  final SatSolver solver;

  private final Search search;
  private final Statistics statistics;
  private final long warmUp;
  private final Predicate<Runnable> threads;
  private final Partner viewOfTwin = new Partner(this::joinIfDue);
  private final Partner viewOfFirst = viewOfTwin.reversed();
  private final Semaphore ended = new Semaphore(0);
  private int[] assumptions = {};
  private boolean joined;
  private @Nullable Throwable failure;

  Twin(SatSolver first, SatSolver solver, long warmUp, Predicate<Runnable> threads) {
    this.solver = solver;
    this.warmUp = warmUp;
    this.threads = threads;
    search = first.search();
    statistics = first.statistics();
    search.partner = viewOfTwin;
    solver.search().partner = viewOfFirst;
  }

  /** Runs the first solver's search. The twin is idle again when this returns or throws. */
  Outcome solve(int[] internalAssumptions) {
    assumptions = internalAssumptions;
    viewOfTwin.finished = false;
    viewOfFirst.finished = false;
    Outcome outcome;
    try {
      outcome = search.solve(assumptions);
    } finally {
      viewOfFirst.finished = true;
      if (joined) {
        ended.acquireUninterruptibly();
        joined = false;
      }
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (outcome == Outcome.UNKNOWN && viewOfTwin.finished) {
      search.core.addAll(solver.search().core);
      return Outcome.UNSATISFIABLE;
    }
    return outcome;
  }

  private void joinIfDue() {
    if (!joined && statistics.conflicts >= warmUp) {
      joined = threads.test(this::help);
    }
  }

  private void help() {
    try {
      int[] external = new int[assumptions.length];
      for (int i = 0; i < external.length; i++) {
        external[i] = Literals.external(assumptions[i]);
      }
      viewOfTwin.finished = solver.solve(external) == Outcome.UNSATISFIABLE;
    } catch (RuntimeException | Error e) {
      failure = e;
      viewOfTwin.finished = true;
    } finally {
      ended.release();
    }
  }
}
