package shunt.mapf.prove.joint;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import shunt.mapf.jobs.Goal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/**
 * A* over the joint states of some agents, as if they had the map to themselves. Among plans of
 * least cost it prefers one that collides little with the other teams.
 */
final class JointSearch {
  /** A queue entry holds, from the top: estimate, collisions, distance left, label. */
  private static final int LABEL_BITS = 25;

  private static final int DISTANCE_BITS = 12;
  private static final int COLLISION_BITS = 5;
  private static final int MOST_COLLISIONS = (1 << COLLISION_BITS) - 1;

  /** A ceiling that cuts nothing off. */
  static final int NO_CEILING = 1 << 20;

  static final int MOST_LABELS = (1 << LABEL_BITS) - 1;

  private static final int LABEL_TICKS = 4;
  private static final int EXPANSION_TICKS = 25;
  private static final int REPORT_TICKS = 20_000;

  /** How a search ended. */
  sealed interface Ending {}

  record Found(Team team) implements Ending {}

  enum Failure implements Ending {
    /** Every state within the ceiling was seen. */
    EXHAUSTED,
    TOO_LARGE
  }

  /** Hears of the search's progress, and may unwind it. */
  interface Listener {
    /** No plan costs less than {@code least}. Returns whether the search should go on. */
    boolean worked(long ticks, int least);
  }

  private final Problem problem;
  private final Goal goal;
  private final int[] agents;
  private final Traffic traffic;
  private final int ceiling;
  private final int mostLabels;
  private final Listener listener;
  private final boolean follow;
  private final int bits;
  private final Places[] places;
  private final Labels labels;
  private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();
  private final int[] from;
  private final int[] to;
  private final int[][] choices;

  /** For each member, a bit for each of its first choices that collides with another team. */
  private final long[] colliding;

  private int parent = Labels.NONE;
  private int nextTime;
  private int least;
  private long ticks;
  private boolean abandoned;

  /** Looks only for plans that cost at most {@code ceiling}. */
  JointSearch(
      Problem problem,
      Goal goal,
      int[] agents,
      Traffic traffic,
      int ceiling,
      int mostLabels,
      Listener listener) {
    this.problem = problem;
    this.goal = goal;
    this.agents = agents;
    this.traffic = traffic;
    this.ceiling = ceiling;
    this.mostLabels = mostLabels;
    this.listener = listener;
    follow = problem.rule() == ConflictRule.FOLLOW;
    bits = Math.min(Integer.SIZE - 2, Long.SIZE / agents.length);
    places = new Places[agents.length];
    labels = new Labels(goal.hasDeadline());
    from = new int[agents.length];
    to = new int[agents.length];
    choices = new int[agents.length][];
    colliding = new long[agents.length];
  }

  Ending run() {
    long start = 0;
    for (int i = 0; i < agents.length; i++) {
      places[i] = new Places(problem, agents[i], !goal.isMakespan());
      start |= (long) places[i].of(problem.start(agents[i])) << (bits * i);
    }
    abandoned = bits == 0;
    reach(start, 0, distanceLeft(start), 0);
    while (!open.isEmpty() && !abandoned) {
      int label = (int) (open.dequeueLong() & MOST_LABELS);
      if (!labels.isBeaten(label)) {
        int left = distanceLeft(labels.state(label));
        least = (labels.rank(label) >> COLLISION_BITS) + left;
        if (left == 0) {
          report();
          return new Found(new Team(agents, pathsTo(label), least));
        }
        expand(label);
      }
    }
    report();
    return open.isEmpty() && !abandoned ? Failure.EXHAUSTED : Failure.TOO_LARGE;
  }

  private void report() {
    abandoned |= !listener.worked(ticks, least);
    ticks = 0;
  }

  private int place(long state, int member) {
    return (int) (state >>> (bits * member)) & ((1 << bits) - 1);
  }

  private int distanceLeft(long state) {
    int left = 0;
    for (int i = 0; i < agents.length; i++) {
      left = join(left, places[i].distance(place(state, i)));
    }
    return left;
  }

  private int join(int distance, int other) {
    return goal.isMakespan() ? Math.max(distance, other) : distance + other;
  }

  private void expand(int label) {
    parent = label;
    nextTime = labels.time(label) + 1;
    for (int i = 0; i < agents.length; i++) {
      int place = place(labels.state(label), i);
      from[i] = places[i].vertex(place);
      choices[i] = places[i].after(place);
      abandoned |= places[i].count() > 1 << bits;
      colliding[i] = traffic.teams().isEmpty() || place == Places.PARKED ? 0 : collisionsOf(i);
    }
    ticks += EXPANSION_TICKS;
    int cost = labels.rank(label) >> COLLISION_BITS;
    choose(0, 0, goal.isMakespan() ? cost + 1 : cost, 0, labels.rank(label) & MOST_COLLISIONS);
  }

  private long collisionsOf(int member) {
    long mask = 0;
    for (int c = 0; c < Math.min(Long.SIZE, choices[member].length); c++) {
      int vertex = places[member].vertex(choices[member][c]);
      Team other =
          choices[member][c] == Places.PARKED
              ? traffic.blockingParking(vertex, nextTime)
              : traffic.blocking(from[member], vertex, nextTime);
      mask |= other == null ? 0 : 1L << c;
      ticks += 4;
    }
    return mask;
  }

  /** Tries every step of the members from this one on, given the steps of those before. */
  private void choose(int member, long state, int cost, int left, int collisions) {
    if (member == agents.length) {
      reach(state, cost, left, Math.min(collisions, MOST_COLLISIONS));
      return;
    }
    if (++ticks > REPORT_TICKS) {
      report();
    }
    Places own = places[member];
    for (int c = 0; c < choices[member].length && !abandoned; c++) {
      int place = choices[member][c];
      to[member] = own.vertex(place);
      if (nextTime + own.distance(place) <= goal.deadline() && isFree(member)) {
        choose(
            member + 1,
            state | (long) place << (bits * member),
            goal.isMakespan() || place == Places.PARKED ? cost : cost + 1,
            join(left, own.distance(place)),
            collisions + (int) (colliding[member] >>> c & 1));
      }
    }
    ticks++;
  }

  /** Checks a member's step against the steps of those before it. */
  private boolean isFree(int member) {
    int source = from[member];
    int target = to[member];
    for (int other = 0; other < member && target != Places.NOWHERE; other++) {
      if (to[other] == target || (from[other] == target && to[other] == source)) {
        return false;
      }
    }
    for (int other = 0; follow && other < from.length && target != Places.NOWHERE; other++) {
      if (from[other] == target && other != member) {
        return false;
      }
    }
    return true;
  }

  private void reach(long state, int cost, int left, int collisions) {
    abandoned |= cost + left >= NO_CEILING || labels.count() >= mostLabels;
    if (cost + left > ceiling || abandoned) {
      return;
    }
    ticks += LABEL_TICKS;
    int label = labels.add(state, parent, nextTime, cost << COLLISION_BITS | collisions);
    if (label != Labels.NONE) {
      ticks += 3 * LABEL_TICKS;
      long order = (long) (cost + left) << COLLISION_BITS | collisions;
      order = order << DISTANCE_BITS | Math.min(left, (1 << DISTANCE_BITS) - 1);
      open.enqueue(order << LABEL_BITS | label);
    }
  }

  private int[][] pathsTo(int last) {
    int[][] paths = new int[agents.length][labels.time(last) + 1];
    for (int i = 0; i < agents.length; i++) {
      int[] path = paths[i];
      for (int label = last; label != Labels.NONE; label = labels.parent(label)) {
        path[labels.time(label)] = places[i].vertex(place(labels.state(label), i));
      }
      int arrival = path.length - 1;
      while (arrival > 0
          && (path[arrival] == Places.NOWHERE || path[arrival - 1] == path[arrival])) {
        arrival--;
      }
      paths[i] = Arrays.copyOf(path, arrival + 1);
    }
    return paths;
  }
}
