package shunt.mapf.prove.grow.formula;

import java.util.Arrays;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/**
 * The paths of the present agents, which may collide, each in a numbered slot. A vertex has one bit
 * for each slot whose path visits it at any time, so most questions end at one word.
 */
final class Visits {
  static final int NOBODY = -1;
  private static final int[] NO_PATH = {};

  private final int vertexCount;
  private final boolean follow;
  private long[][] visitors = {};
  private int[][] paths = {};

  Visits(Problem problem) {
    vertexCount = problem.topology().vertexCount();
    follow = problem.rule() == ConflictRule.FOLLOW;
  }

  void put(int slot, int[] path) {
    if (slot >= paths.length) {
      visitors = Arrays.copyOf(visitors, visitors.length + 1);
      visitors[visitors.length - 1] = new long[vertexCount + 1];
      paths = Arrays.copyOf(paths, paths.length + Long.SIZE);
      Arrays.fill(paths, paths.length - Long.SIZE, paths.length, NO_PATH);
    }
    remove(slot);
    paths[slot] = path;
    long[] row = visitors[slot >> 6];
    for (int vertex : path) {
      row[vertex] |= 1L << slot;
    }
    // Agents that have vanished are in nobody's way.
    row[vertexCount] = 0;
  }

  void remove(int slot) {
    if (slot < paths.length) {
      long[] row = visitors[slot >> 6];
      for (int vertex : paths[slot]) {
        row[vertex] &= ~(1L << slot);
      }
      paths[slot] = NO_PATH;
    }
  }

  /** Returns another slot whose path conflicts with a step that ends at this time, or nobody. */
  int blocker(int own, int from, int to, int time) {
    for (int word = 0; word < visitors.length; word++) {
      for (long slots = visitors[word][to]; slots != 0; slots &= slots - 1) {
        int slot = word << 6 | Long.numberOfTrailingZeros(slots);
        if (slot != own && conflicts(paths[slot], from, to, time)) {
          return slot;
        }
      }
    }
    return NOBODY;
  }

  private boolean conflicts(int[] path, int from, int to, int time) {
    if (isAt(path, to, time)) {
      return true;
    }
    return follow
        ? isAt(path, to, time - 1) || isAt(path, to, time + 1)
        : isAt(path, to, time - 1) && isAt(path, from, time);
  }

  static boolean isAt(int[] path, int vertex, int time) {
    return time >= 0 && time < path.length && path[time] == vertex;
  }
}
