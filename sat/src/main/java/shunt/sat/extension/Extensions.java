package shunt.sat.extension;

import java.lang.reflect.Constructor;
import java.util.function.Predicate;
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
   * Makes {@code twin} help with hard calls. It gets every constraint from now on, and shares what
   * it learns. Both solvers need a hook and must have no variable yet. The twin's hook runs on
   * another thread, but only while this solver is searching.
   *
   * @param warmUp the conflicts before the twin first joins
   * @param threads runs a task on another thread and returns true, or returns false if none is free
   */
  void addTwin(SatSolver twin, long warmUp, Predicate<Runnable> threads);
}
