package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/**
 * Decides whether two agents can both get through their live nodes without colliding. Learning
 * clauses is slow at that in a corridor, where it meets the same collision at every place and time.
 *
 * <p>A state is a cell of each agent, and one word has all the times at which they can be there
 * together, counted from the later of the cells' bases. Only the times when the agents can meet are
 * searched.
 */
final class PairSearch {
  private static final int MOST_STATES = 1 << 22;
  private static final int WORK_PER_STATE = 14;

  /** One of the two agents, and its moves from the state at hand. */
  static final class Side {
    /** By cell: the nodes that are part of a state that was reached. */
    long[] reached = {};

    int[] heads = new int[8];

    /** For each move: the times of the state at which it can be made. */
    long[] times = new long[8];

    int count;

    private void begin(Reach reach) {
      if (reached.length < reach.diagram.cellCount) {
        reached = new long[reach.alive.length];
      }
      Arrays.fill(reached, 0, reach.diagram.cellCount, 0);
    }

    private void listMoves(Reach reach, int cell, int base, long when) {
      Diagram diagram = reach.diagram;
      int offset = base - diagram.bases[cell];
      reached[cell] |= when << offset;
      int end = diagram.firstOut[cell + 1];
      if (heads.length <= end - diagram.firstOut[cell]) {
        heads = new int[2 * (end - diagram.firstOut[cell])];
        times = new long[heads.length];
      }
      count = 0;
      add(cell, reach.alive[cell] >>> 1 >>> offset & when);
      for (int i = diagram.firstOut[cell]; i < end; i++) {
        int head = Diagram.cellOf(diagram.arcsOut[i]);
        long open = Diagram.against(diagram.arcsOut[i], reach.alive[head]);
        add(head, (open & ~reach.barredTo(cell, diagram.vertices[head])) >>> offset & when);
      }
    }

    private void add(int head, long when) {
      heads[count] = head;
      times[count] = when;
      count += when != 0 ? 1 : 0;
    }
  }

  final Side firstSide = new Side();
  final Side secondSide = new Side();

  /** The times searched. Any two live nodes of the first time are a start. */
  int from;

  private int to;
  long work;

  private final boolean follow;
  private final int gone;

  /** For each cell of the first agent: what to add to the second's cell to number their state. */
  private int[] offsets = {};

  private long[] seen = {};
  private final IntArrayList touched = new IntArrayList();

  /** By the delay of both agents together: pairs of a state's cells and its new times. */
  private final List<LongArrayList> buckets = new ArrayList<>();

  private int lowest;

  PairSearch(Problem problem) {
    follow = problem.rule() == ConflictRule.FOLLOW;
    gone = problem.topology().vertexCount();
  }

  /** Returns true if the two cannot both get through; false if they can, or it is too much work. */
  boolean refutes(Reach first, Reach second, long effort) {
    work = 0;
    if (!findMeetingTimes(first, second) || !numberStates(first, second)) {
      return false;
    }
    firstSide.begin(first);
    secondSide.begin(second);
    lowest = Integer.MAX_VALUE;
    boolean stuck = start(first, second, effort);
    while (stuck && lowest < buckets.size()) {
      LongArrayList bucket = buckets.get(lowest);
      if (bucket.isEmpty()) {
        lowest++;
      } else {
        long times = bucket.popLong();
        long cells = bucket.popLong();
        stuck = !expand(first, (int) (cells >> 32), second, (int) cells, times) && work < effort;
      }
    }
    for (; lowest < buckets.size(); lowest++) {
      buckets.get(lowest).clear();
    }
    while (!touched.isEmpty()) {
      seen[touched.popInt()] = 0;
    }
    return stuck;
  }

  private boolean findMeetingTimes(Reach first, Reach second) {
    Diagram one = first.diagram;
    Diagram other = second.diagram;
    from = Integer.MAX_VALUE;
    to = -1;
    for (int cell = 0; cell < one.cellCount; cell++) {
      if (first.alive[cell] != 0 && one.vertices[cell] != gone) {
        int twin = other.cellFrom(one.vertices[cell], first.earliest(cell) - 1);
        if (twin != Diagram.NO_CELL && (second.alive[twin] != 0 || other.hasSequel(twin))) {
          boolean exact = !other.hasSequel(twin);
          int low =
              Math.max(
                  first.earliest(cell), (exact ? second.earliest(twin) : other.bases[twin]) - 1);
          int high = Math.min(first.latest(cell), exact ? second.latest(twin) + 1 : other.arrival);
          from = low <= high ? Math.min(from, low) : from;
          to = low <= high ? Math.max(to, high) : to;
        }
      }
    }
    work += 20 + one.cellCount + other.cellCount / 8;
    from = Math.max(0, from - 2);
    // After its arrival an agent is parked, which the other's live nodes allow for.
    to = Math.min(to + 1, Math.min(one.arrival, other.arrival));
    return from < to;
  }

  private boolean numberStates(Reach first, Reach second) {
    Diagram one = first.diagram;
    if (offsets.length < one.cellCount) {
      offsets = new int[first.alive.length];
    }
    int count = 0;
    for (int cell = one.firstCellAt(from);
        cell < one.endCellAt(to) && count < MOST_STATES;
        cell++) {
      if (first.alive[cell] != 0 && first.earliest(cell) <= to && first.latest(cell) >= from) {
        offsets[cell] = count - second.diagram.firstCellAt(Math.max(from, first.earliest(cell)));
        count = offsets[cell] + second.diagram.endCellAt(Math.min(to, first.latest(cell)));
      }
    }
    if (seen.length < count && count < MOST_STATES) {
      seen = new long[Math.min(2 * count, MOST_STATES)];
    }
    return count < MOST_STATES;
  }

  /** Returns false if the starts alone settle the matter, or are too many. */
  private boolean start(Reach first, Reach second, long effort) {
    Diagram one = first.diagram;
    Diagram other = second.diagram;
    for (int a = one.firstCellAt(from); a < one.endCellAt(from); a++) {
      for (int b = other.firstCellAt(from);
          first.isAlive(a, from) && b < other.endCellAt(from);
          b++) {
        if (second.isAlive(b, from) && (enter(first, a, second, b, from, 1) || ++work > effort)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether a step from this state gets the agents past the last time. */
  private boolean expand(Reach first, int a, Reach second, int b, long times) {
    int[] one = first.diagram.vertices;
    int[] other = second.diagram.vertices;
    int base = Math.max(first.diagram.bases[a], second.diagram.bases[b]);
    firstSide.listMoves(first, a, base, times);
    secondSide.listMoves(second, b, base, times);
    work += WORK_PER_STATE;
    for (int i = 0; i < firstSide.count; i++) {
      int nextA = firstSide.heads[i];
      boolean takesOver = one[nextA] == other[b];
      for (int j = 0; j < secondSide.count; j++) {
        int nextB = secondSide.heads[j];
        long both = firstSide.times[i] & secondSide.times[j];
        boolean handsOver = other[nextB] == one[a];
        boolean collide =
            one[nextA] == other[nextB]
                || (follow ? takesOver || handsOver : takesOver && handsOver);
        if (both != 0
            && (!collide || one[nextA] == gone)
            && enter(first, nextA, second, nextB, base + 1, both)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Adds times, counted from {@code origin}, to a state. Returns whether the last is among them.
   */
  private boolean enter(Reach first, int a, Reach second, int b, int origin, long times) {
    Diagram one = first.diagram;
    Diagram other = second.diagram;
    int base = Math.max(one.bases[a], other.bases[b]);
    long entered = origin >= base ? times << (origin - base) : times >>> (base - origin);
    int state = offsets[a] + b;
    if ((entered & ~seen[state]) == 0) {
      return false;
    }
    long alive =
        first.alive[a] >>> (base - one.bases[a]) & second.alive[b] >>> (base - other.bases[b]);
    // The carry runs up through the times for which both can wait.
    long fresh = (((entered + alive) ^ alive) | entered) & alive & ~seen[state];
    if (base + Long.SIZE - 1 - Long.numberOfLeadingZeros(fresh) >= to) {
      return true;
    }
    if (seen[state] == 0) {
      touched.add(state);
    }
    seen[state] |= fresh;
    int time = base + Long.numberOfTrailingZeros(fresh);
    int delay = one.delayAt(a, time) + other.delayAt(b, time);
    while (buckets.size() <= delay) {
      buckets.add(new LongArrayList());
    }
    buckets.get(delay).add((long) a << 32 | b);
    buckets.get(delay).add(fresh);
    lowest = Math.min(lowest, delay);
    return false;
  }
}
