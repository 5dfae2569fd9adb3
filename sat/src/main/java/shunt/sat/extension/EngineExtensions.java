package shunt.sat.extension;

import shunt.sat.engine.Engine;
import shunt.sat.store.Literals;

/** The engine's side of {@link Extensions}. */
final class EngineExtensions implements Extensions {
  private final Engine engine;

  EngineExtensions(Engine engine) {
    this.engine = engine;
  }

  @Override
  public LayeredPath addPath(
      String beyondFamily, String predecessorFamily, String successorFamily) {
    return new EnginePath(engine, beyondFamily, predecessorFamily, successorFamily);
  }

  @Override
  public void setLazy(int from, int to, boolean lazy) {
    boolean[] flags = engine.propagator.lazyMembers;
    for (int variable = from; variable < to; variable++) {
      flags[Literals.of(variable, true)] = lazy;
    }
  }
}
