package shunt.sat;

import java.util.List;
import java.util.function.Predicate;
import shunt.sat.extension.Extensions;
import shunt.sat.extension.LayeredPath;

/** The engine's side of {@link Extensions}, which finds this class by name. */
final class EngineExtensions implements Extensions {
  private final SatSolver solver;

  EngineExtensions(SatSolver solver) {
    this.solver = solver;
  }

  @Override
  public LayeredPath addPath(
      String beyondFamily, String predecessorFamily, String successorFamily) {
    List<Engine> engines =
        solver.twin == null
            ? List.of(solver.engine())
            : List.of(solver.engine(), solver.twin.solver.engine());
    return new PathLoader(engines, beyondFamily, predecessorFamily, successorFamily);
  }

  @Override
  public void addTwin(SatSolver twin, long warmUp, Predicate<Runnable> threads) {
    if (solver.variableCount() > 0 || twin.variableCount() > 0) {
      throw new IllegalStateException("twins must be joined before the first variable");
    }
    solver.twin = new Twin(solver, twin, warmUp, threads);
  }
}
