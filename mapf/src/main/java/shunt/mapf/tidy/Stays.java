package shunt.mapf.tidy;

import java.util.Arrays;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/**
 * Who stands on each vertex and when. A stay is one agent's unbroken time there. Gap i of a vertex
 * is the time, before its stay i and after the one before, in which a further agent may be there;
 * the last gap follows the last stay.
 */
final class Stays {
  /**
   * The end of a last gap, and of the stay of an agent that keeps its goal. Safe to add a time to.
   */
  static final int FOR_EVER = 1 << 30;

  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int AGENT = 2;
  private static final int INTS = 3;
  private static final int[] EMPTY = {};

  private final int[][] stays;
  private final int[] counts;

  /** The least time from one agent's last step on a vertex to the next one's first. */
  private final int headway;

  private final boolean vanishes;

  Stays(Problem problem) {
    int vertices = problem.topology().vertexCount();
    vanishes = problem.vanishes();
    stays = new int[vertices][];
    Arrays.fill(stays, EMPTY);
    counts = new int[vertices];
    headway = problem.rule() == ConflictRule.FOLLOW ? 2 : 1;
  }

  void add(int agent, int[] path) {
    for (int from = 0, to; from < path.length; from = to + 1) {
      to = endOfStay(path, from);
      int vertex = path[from];
      int end = INTS * counts[vertex];
      if (end == stays[vertex].length) {
        stays[vertex] = Arrays.copyOf(stays[vertex], Math.max(2 * INTS, 2 * end));
      }
      int[] list = stays[vertex];
      int at = INTS * startingBefore(vertex, from);
      System.arraycopy(list, at, list, at + INTS, end - at);
      list[at + FROM] = from;
      list[at + TO] = to == path.length - 1 && !vanishes ? FOR_EVER : to;
      list[at + AGENT] = agent;
      counts[vertex]++;
    }
  }

  void remove(int[] path) {
    for (int from = 0; from < path.length; from = endOfStay(path, from) + 1) {
      int vertex = path[from];
      int at = INTS * startingBefore(vertex, from);
      int[] list = stays[vertex];
      System.arraycopy(list, at + INTS, list, at, INTS * --counts[vertex] - at);
    }
  }

  private static int endOfStay(int[] path, int from) {
    int to = from;
    while (to + 1 < path.length && path[to + 1] == path[from]) {
      to++;
    }
    return to;
  }

  /** Returns the number of stays that begin before a time. */
  int startingBefore(int vertex, int time) {
    int[] list = stays[vertex];
    int low = 0;
    int high = counts[vertex];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (list[INTS * middle + FROM] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int lastGap(int vertex) {
    return counts[vertex];
  }

  /** Returns a gap's first time step. A gap that closes before it opens is empty. */
  int opens(int vertex, int gap) {
    return gap == 0 ? 0 : stays[vertex][INTS * (gap - 1) + TO] + headway;
  }

  /** Returns a gap's last time step. */
  int closes(int vertex, int gap) {
    return gap == counts[vertex] ? FOR_EVER : stays[vertex][INTS * gap + FROM] - headway;
  }

  /** Returns whether a move between these gaps, arriving at this time, meets an agent head-on. */
  boolean isSwap(int tail, int tailGap, int head, int headGap, int arrival) {
    return headGap > 0
        && tailGap < counts[tail]
        && stays[tail][INTS * tailGap + FROM] == arrival
        && stays[head][INTS * (headGap - 1) + TO] == arrival - 1
        && stays[tail][INTS * tailGap + AGENT] == stays[head][INTS * (headGap - 1) + AGENT];
  }
}
