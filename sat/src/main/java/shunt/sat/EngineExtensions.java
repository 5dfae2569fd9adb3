package shunt.sat;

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
    return new PathLoader(solver.engine(), beyondFamily, predecessorFamily, successorFamily);
  }

  @Override
  public void setLazy(int from, int to, boolean lazy) {
    boolean[] flags = solver.engine().propagator.lazyMembers;
    for (int variable = from; variable < to; variable++) {
      flags[Literals.of(variable, true)] = lazy;
    }
  }
}
