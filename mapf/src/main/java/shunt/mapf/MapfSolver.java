package shunt.mapf;

import java.util.Objects;
import java.util.function.Consumer;
import shunt.mapf.model.Instance;

/**
 * Finds optimal collision-free paths.
 *
 * <pre>{@code
 * Grid grid = Grid.of(".....", "@@.@@");
 * Instance instance = Instance.on(grid).agent(0, 0, 4, 0).agent(4, 0, 0, 0).build();
 * Result result = new MapfSolver(SolveOptions.defaults()).solve(instance);
 * }</pre>
 *
 * <p>A solver holds only its options, so any number of threads may use it at once. A run ends with
 * its best plan and bound when the time limit passes, it is cancelled, the calling thread is
 * interrupted, or the heap is full.
 */
public final class MapfSolver {
  private final SolveOptions options;

  /** Creates a solver with these settings. */
  public MapfSolver(SolveOptions options) {
    this.options = Objects.requireNonNull(options, "options");
  }

  /**
   * Solves an instance.
   *
   * @throws IllegalArgumentException if the options cannot be honoured on this instance
   */
  public Result solve(Instance instance) {
    return solve(instance, progress -> {}, new Cancellation());
  }

  /**
   * Solves an instance under the caller's eye.
   *
   * @param listener hears on the calling thread, up to 100 times a second, that a bound has moved.
   *     While it blocks the search goes on, and stops at the time limit all the same
   * @param cancellation stops the run from any thread
   * @throws IllegalArgumentException if the options cannot be honoured on this instance
   */
  public Result solve(Instance instance, Consumer<Progress> listener, Cancellation cancellation) {
    return new Watcher(
            Objects.requireNonNull(instance, "instance"),
            options,
            Objects.requireNonNull(listener, "listener"),
            Objects.requireNonNull(cancellation, "cancellation"))
        .result();
  }
}
