package shunt.sat.extension;

import java.lang.reflect.Constructor;
import shunt.sat.SatSolver;

/** What a solver with a decision hook can do beyond its public interface. */
public interface Extensions {
  static Extensions of(SatSolver solver) {
    // The engine is private to its package, and a factory there would be part of the API.
    try {
      Constructor<? extends Extensions> constructor =
          Class.forName("shunt.sat.EngineExtensions")
              .asSubclass(Extensions.class)
              .getDeclaredConstructor(SatSolver.class);
      constructor.setAccessible(true);
      return constructor.newInstance(solver);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine has no extensions", e);
    }
  }

  /** Adds a path with no cell yet, and names the families of its three rules. */
  LayeredPath addPath(String beyondFamily, String predecessorFamily, String successorFamily);

  /**
   * Says whether at-most-one constraints may leave the variables from {@code from} up to {@code to}
   * unassigned, where they would make them false. Two true members are a conflict all the same.
   */
  void setLazy(int from, int to, boolean lazy);
}
