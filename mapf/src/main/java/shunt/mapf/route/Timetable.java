package shunt.mapf.route;

import org.jspecify.annotations.Nullable;

/**
 * A valid plan whose paths can be lifted from some time on, routed again, and put back. Paths that
 * are lifted together are all lifted from the same time, and keep what they do up to it.
 */
public interface Timetable {
  /** Takes out what a path does after {@code time}. */
  void lift(int[] path, int time);

  /** Puts back what a path does after {@code time}, which must conflict with nothing. */
  void put(int agent, int[] path, int time);

  /**
   * Returns a cheapest path that follows the lifted {@code old} up to {@code time}, conflicts with
   * nothing and costs at most {@code maxCost}. Null means that none was found.
   */
  int @Nullable [] reroute(int agent, int[] old, int time, int maxCost);
}
