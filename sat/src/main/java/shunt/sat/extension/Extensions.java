package shunt.sat.extension;

import shunt.sat.SatSolver;
import shunt.sat.engine.Engine;

/** What a solver with a decision hook can do beyond its public interface. */
public interface Extensions {
  static Extensions of(SatSolver solver) {
    return new EngineExtensions(Engine.behind(solver));
  }

  /** Adds a path with no cell yet, and names the families of its three rules. */
  LayeredPath addPath(String beyondFamily, String predecessorFamily, String successorFamily);

  /**
   * Says whether at-most-one constraints may leave the variables from {@code from} up to {@code to}
   * unassigned, where they would make them false. Two true members are a conflict all the same.
   */
  void setLazy(int from, int to, boolean lazy);
}
