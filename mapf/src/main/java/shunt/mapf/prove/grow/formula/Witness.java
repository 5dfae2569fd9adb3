package shunt.mapf.prove.grow.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One agent's path beside the solver's assignment. It shows that the agent can still arrive. */
final class Witness {
  private static final int[] NO_PATH = {};

  final int agent;

  /** The vertex at each time. Unless {@link #diagram} is set, this is only a wish. */
  int[] path = NO_PATH;

  /** The diagram that the path runs through from end to end, and its cell at each time. */
  @Nullable Diagram diagram;

  int[] cells = NO_PATH;

  /** The reach, and its count of losses, when the path was last seen to be open. */
  @Nullable Reach checkedIn;

  long checkedAt;

  /** Whether the path is known to collide with no other that is clear. */
  boolean clear;

  Witness(int agent) {
    this.agent = agent;
  }

  /** Returns whether the path runs through live nodes and open arcs only. */
  boolean isOpen(Reach reach) {
    if (diagram != reach.diagram) {
      return false;
    }
    if (checkedIn == reach && checkedAt == reach.losses) {
      return true;
    }
    int[] bases = reach.diagram.bases;
    reach.work += path.length / 4;
    for (int time = 0; time < path.length; time++) {
      int cell = cells[time];
      long bit = 1L << (time - bases[cell]);
      if ((reach.alive[cell] & bit) == 0
          || ((reach.barredIn[cell] & bit) != 0
              && (reach.barredFrom(cell, path[time - 1]) & bit) != 0)) {
        return false;
      }
    }
    checkedIn = reach;
    checkedAt = reach.losses;
    return true;
  }

  /** Returns the path up to the agent's arrival, without the waiting or absence that follows. */
  int[] trimmed(int goal, boolean vanishes) {
    int last = vanishes ? 0 : path.length - 1;
    while (vanishes ? path[last] != goal : last > 0 && path[last - 1] == goal) {
      last += vanishes ? 1 : -1;
    }
    return Arrays.copyOf(path, last + 1);
  }
}
