package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import shunt.mapf.problem.Problem;
import shunt.mapf.route.Reservations;

/**
 * Finds a path through an agent's live nodes that has few collisions. It goes depth first, and
 * takes a colliding step only when no cheaper way is left or the search has been stuck for long.
 */
final class PathFinder {
  /** A collision with a present agent counts as this many with the others. */
  private static final int PRESENT_PENALTY = 3;

  private static final int BUCKETS = 16;
  private static final int WORK_PER_EXPANSION = 5;

  private final Visits visits;
  private final int gone;

  /** By penalty, cyclically: triples of a cell, a time and the cell before. */
  private final IntArrayList[] buckets = new IntArrayList[BUCKETS];

  private final IntArrayList touched = new IntArrayList();
  private long[] seen = {};
  private int[] parents = {};
  private long[] choices = new long[8];
  private int penalty;
  private int shuffle;

  /** The paths of the agents that are not present, if they are to be avoided. */
  @Nullable Reservations outsiders;

  PathFinder(Problem problem, Visits visits, long seed) {
    this.visits = visits;
    gone = problem.topology().vertexCount();
    shuffle = Long.hashCode(seed);
    for (int i = 0; i < BUCKETS; i++) {
      buckets[i] = new IntArrayList();
    }
  }

  /**
   * Gives a witness a new path, like its old one where it can be.
   *
   * @param patience the nodes to try, without getting further, before a collision is accepted
   */
  void route(Reach reach, Witness witness, int slot, int patience) {
    Diagram diagram = reach.diagram;
    if (seen.length < diagram.cellCount) {
      seen = new long[reach.alive.length];
    }
    if (parents.length < diagram.nodeCount()) {
      parents = new int[reach.strikers.length];
    }
    restartFrom(0, 0, 0);
    int deepestCell = 0;
    int deepest = -1;
    int stuck = 0;
    while (deepest < diagram.arrival) {
      IntArrayList open = cheapest();
      int parent = open.popInt();
      int time = open.popInt();
      int cell = open.popInt();
      if ((seen[cell] & diagram.bit(cell, time)) != 0) {
        continue;
      }
      if (seen[cell] == 0) {
        touched.add(cell);
      }
      seen[cell] |= diagram.bit(cell, time);
      parents[diagram.node(cell, time)] = parent;
      reach.work += WORK_PER_EXPANSION;
      if (time > deepest) {
        deepest = time;
        deepestCell = cell;
        stuck = 0;
      } else if (++stuck > patience) {
        // Every live node has a live successor, so this commitment leads to no dead end.
        seen[deepestCell] &= ~diagram.bit(deepestCell, deepest);
        restartFrom(deepestCell, deepest, parents[diagram.node(deepestCell, deepest)]);
        deepest--;
        continue;
      }
      expand(reach, witness.path, slot, cell, time);
    }
    trace(reach, witness);
  }

  private void restartFrom(int cell, int time, int parent) {
    for (IntArrayList bucket : buckets) {
      bucket.clear();
    }
    push(0, cell, time, parent);
  }

  private IntArrayList cheapest() {
    IntArrayList open = buckets[penalty % BUCKETS];
    while (open.isEmpty()) {
      penalty = (penalty + 1) % BUCKETS;
      open = buckets[penalty];
      // The collision met first lies on the preferred way, so it goes on top.
      int[] triples = open.elements();
      for (int low = 0, high = open.size() - 3; low < high; low += 3, high -= 3) {
        for (int i = 0; i < 3; i++) {
          int kept = triples[low + i];
          triples[low + i] = triples[high + i];
          triples[high + i] = kept;
        }
      }
    }
    return open;
  }

  /** Prefers the old path, then the way to the goal. */
  private void expand(Reach reach, int[] old, int slot, int cell, int time) {
    Diagram diagram = reach.diagram;
    long bit = diagram.bit(cell, time);
    int wish = time + 1 < old.length ? old[time + 1] : -1;
    int first = diagram.firstOut[cell];
    int end = diagram.firstOut[cell + 1];
    if (choices.length <= end - first) {
      choices = new long[2 * (end - first) + 1];
    }
    int count = 0;
    if ((bit << 1 & reach.alive[cell] & ~seen[cell]) != 0) {
      count = insert(count, diagram, cell, wish);
    }
    for (int i = first; i < end; i++) {
      int head = Diagram.cellOf(diagram.arcsOut[i]);
      if ((Diagram.along(diagram.arcsOut[i], bit) & reach.alive[head] & ~seen[head]) != 0
          && ((reach.barredOut[cell] & bit) == 0
              || (reach.barredTo(cell, diagram.vertices[head]) & bit) == 0)) {
        count = insert(count, diagram, head, wish);
      }
    }
    for (int i = 0; i < count; i++) {
      int head = (int) choices[i] & (Diagrams.MOST_CELLS - 1);
      int cost = penaltyOf(slot, diagram.vertices[cell], diagram.vertices[head], time + 1);
      push(cost, head, time + 1, cell);
    }
  }

  private int insert(int count, Diagram diagram, int head, int wish) {
    shuffle = shuffle * 1_664_525 + 1_013_904_223;
    long liking =
        diagram.vertices[head] == wish
            ? Integer.MAX_VALUE
            : diagram.bases[head] + diagram.spans[head];
    long choice = liking << 32 | (shuffle >>> 1 & -Diagrams.MOST_CELLS) | head;
    int at = count;
    for (; at > 0 && choices[at - 1] > choice; at--) {
      choices[at] = choices[at - 1];
    }
    choices[at] = choice;
    return count + 1;
  }

  private int penaltyOf(int slot, int from, int to, int time) {
    if (to == gone) {
      return 0;
    }
    if (visits.blocker(slot, from, to, time) != Visits.NOBODY) {
      return PRESENT_PENALTY;
    }
    return outsiders != null && outsiders.blocker(from, to, time) != Reservations.NOBODY ? 1 : 0;
  }

  private void push(int cost, int cell, int time, int parent) {
    IntArrayList bucket = buckets[(penalty + cost) % BUCKETS];
    bucket.add(cell);
    bucket.add(time);
    bucket.add(parent);
  }

  private void trace(Reach reach, Witness witness) {
    Diagram diagram = reach.diagram;
    int[] path = new int[diagram.arrival + 1];
    if (witness.cells.length < path.length) {
      witness.cells = new int[path.length + 8];
    }
    for (int time = diagram.arrival, cell = diagram.endCell; time >= 0; time--) {
      witness.cells[time] = cell;
      path[time] = diagram.vertices[cell];
      cell = parents[diagram.node(cell, time)];
    }
    witness.path = path;
    witness.diagram = diagram;
    witness.checkedIn = reach;
    witness.checkedAt = reach.losses;
    while (!touched.isEmpty()) {
      seen[touched.popInt()] = 0;
    }
  }
}
