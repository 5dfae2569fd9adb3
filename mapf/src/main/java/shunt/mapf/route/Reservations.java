package shunt.mapf.route;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/**
 * Paths that do not conflict, stored as each vertex's stays in order of time. Gap i of a vertex is
 * the time before its stay i in which another agent may be there; the last gap follows the last
 * stay. A gap may be empty.
 */
public final class Reservations {
  /** The end of a stay on a goal, and of an empty vertex's only gap. */
  public static final int FOR_EVER = 1 << 30;

  public static final int NOBODY = -1;

  private static final int STAY = 3;

  /** Each vertex's count of stays, then for each its first time, last time and agent. */
  private final int[][] stays;

  /** The steps that a vertex must stand empty between two agents. */
  private final int margin;

  private final boolean parks;

  public Reservations(Problem problem) {
    stays = new int[problem.topology().vertexCount()][];
    Arrays.fill(stays, new int[1]);
    margin = problem.rule() == ConflictRule.FOLLOW ? 1 : 0;
    parks = !problem.vanishes();
  }

  /** Reserves a path that conflicts with no reserved one. Unless it vanishes, it keeps its goal. */
  public void add(int agent, int[] path) {
    for (int from = 0; from < path.length; from = endOfStay(path, from) + 1) {
      int vertex = path[from];
      int count = stayCount(vertex);
      if (stays[vertex].length == offset(count)) {
        stays[vertex] = Arrays.copyOf(stays[vertex], offset(2 * count + 2));
      }
      int[] row = stays[vertex];
      int at = offset(gapAt(vertex, from));
      System.arraycopy(row, at, row, at + STAY, offset(count) - at);
      row[0]++;
      row[at] = from;
      row[at + 1] = lastTime(path, from);
      row[at + 2] = agent;
    }
  }

  /** Frees a path that was reserved. */
  public void remove(int[] path) {
    for (int from = 0; from < path.length; from = endOfStay(path, from) + 1) {
      int[] row = stays[path[from]];
      int at = offset(gapAt(path[from], from) - 1);
      System.arraycopy(row, at + STAY, row, at, offset(--row[0]) - at);
    }
  }

  /** Where a path first runs into a reserved one. */
  public record Collision(int time, int agent) {}

  /** Returns the first conflict of a path, or of staying at its end, with a reserved one. */
  public @Nullable Collision firstCollision(int[] path) {
    for (int time = 0; time < path.length; time++) {
      int agent = blocker(path[Math.max(0, time - 1)], path[time], time);
      if (agent != NOBODY) {
        return new Collision(time, agent);
      }
    }
    int goal = path[path.length - 1];
    int stay = gapAt(goal, path.length - 1);
    return parks && stay < stayCount(goal)
        ? new Collision(stays[goal][offset(stay)], agentOf(goal, stay))
        : null;
  }

  /** Returns an agent that conflicts with a step or wait that ends at this time, or nobody. */
  public int blocker(int from, int to, int time) {
    int stay = gapAt(to, time + margin) - 1;
    if (stay < 0) {
      return NOBODY;
    }
    int agent = agentOf(to, stay);
    int left = stays[to][offset(stay) + 1];
    return left + margin >= time || (left == time - 1 && holder(from, time) == agent)
        ? agent
        : NOBODY;
  }

  /** Returns the agent that holds the vertex at this time, or {@link #NOBODY}. */
  public int holder(int vertex, int time) {
    int stay = gapAt(vertex, time) - 1;
    return stay >= 0 && stays[vertex][offset(stay) + 1] + margin >= time
        ? agentOf(vertex, stay)
        : NOBODY;
  }

  public int stayCount(int vertex) {
    return stays[vertex][0];
  }

  public int agentOf(int vertex, int stay) {
    return stays[vertex][offset(stay) + 2];
  }

  /** Returns the number of stays that begin by this time: the gap that holds or follows it. */
  public int gapAt(int vertex, int time) {
    int[] row = stays[vertex];
    int low = 0;
    // Without a branch on the comparison, which no processor could predict.
    for (int count = row[0]; count > 0; count >>= 1) {
      int isLater = (time - row[offset(low + ((count - 1) >> 1))]) >> 31;
      low += ((count + 1) >> 1) & ~isLater;
    }
    return low;
  }

  /** Returns the first time, from {@code earliest} on, at which a path could end on the vertex. */
  public int firstArrival(int vertex, int earliest) {
    int gap = parks ? stayCount(vertex) : gapAt(vertex, earliest);
    while (gap < stayCount(vertex)
        && Math.max(earliest, gapStart(vertex, gap)) > gapEnd(vertex, gap)) {
      gap++;
    }
    return Math.max(earliest, gapStart(vertex, gap));
  }

  int gapStart(int vertex, int gap) {
    return gap == 0 ? 0 : stays[vertex][offset(gap - 1) + 1] + 1 + margin;
  }

  int gapEnd(int vertex, int gap) {
    return gap == stayCount(vertex) ? FOR_EVER : stays[vertex][offset(gap)] - 1 - margin;
  }

  /** Returns whether a move between two gaps, arriving at this time, crosses a reserved one. */
  boolean isSwap(int from, int fromGap, int to, int toGap, int arrival) {
    return toGap > 0
        && fromGap < stayCount(from)
        && stays[from][offset(fromGap)] == arrival
        && stays[to][offset(toGap - 1) + 1] == arrival - 1
        && agentOf(from, fromGap) == agentOf(to, toGap - 1);
  }

  private static int offset(int stay) {
    return 1 + STAY * stay;
  }

  private static int endOfStay(int[] path, int from) {
    int to = from;
    while (to + 1 < path.length && path[to + 1] == path[from]) {
      to++;
    }
    return to;
  }

  private int lastTime(int[] path, int from) {
    int to = endOfStay(path, from);
    return parks && to == path.length - 1 ? FOR_EVER : to;
  }
}
