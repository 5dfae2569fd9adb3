package shunt.mapf.prove.prices;

import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Topology;

/**
 * The waits and moves of a graph, and the spots that each takes up. A spot is a vertex, or a pair
 * of vertices with an edge each way; it holds one agent at a time. This is the only class here that
 * knows the conflict rules.
 */
final class Steps {
  static final int NO_SPOT = -1;

  /** The steps from v are numbered from {@code first[v]}, the wait, up to {@code first[v + 1]}. */
  final int[] first;

  /** Where each step ends, which is also the first spot that it takes up. */
  final int[] heads;

  private final int[] tails;
  private final int[] secondSpots;
  private final int[] firstUser;
  private final int[] users;
  private final boolean follow;

  Steps(Topology topology, ConflictRule rule) {
    follow = rule == ConflictRule.FOLLOW;
    int vertices = topology.vertexCount();
    first = new int[vertices + 1];
    for (int v = 0; v <= vertices; v++) {
      first[v] = topology.firstOut(v) + v;
    }
    heads = new int[first[vertices]];
    tails = new int[heads.length];
    for (int v = 0; v < vertices; v++) {
      for (int step = first[v]; step < first[v + 1]; step++) {
        tails[step] = v;
        heads[step] = step == first[v] ? v : topology.head(step - v - 1);
      }
    }
    secondSpots = new int[heads.length];
    firstUser = new int[vertices + heads.length + 1];
    for (int step = 0; step < heads.length; step++) {
      secondSpots[step] = findSecondSpot(tails[step], heads[step]);
      firstUser[heads[step]]++;
      if (secondSpots[step] != NO_SPOT) {
        firstUser[secondSpots[step]]++;
      }
    }
    for (int spot = 1; spot < firstUser.length; spot++) {
      firstUser[spot] += firstUser[spot - 1];
    }
    users = new int[firstUser[firstUser.length - 1]];
    for (int step = 0; step < heads.length; step++) {
      users[--firstUser[heads[step]]] = step;
      if (secondSpots[step] != NO_SPOT) {
        users[--firstUser[secondSpots[step]]] = step;
      }
    }
  }

  private int findSecondSpot(int from, int to) {
    if (from == to) {
      return NO_SPOT;
    }
    if (follow) {
      return from;
    }
    return between(to, from) < 0
        ? NO_SPOT
        : vertexCount() + between(Math.min(from, to), Math.max(from, to));
  }

  int vertexCount() {
    return first.length - 1;
  }

  /** Returns the step from one vertex to another, or -1. */
  int between(int from, int to) {
    for (int step = first[from]; step < first[from + 1]; step++) {
      if (heads[step] == to) {
        return step;
      }
    }
    return -1;
  }

  int tail(int step) {
    return tails[step];
  }

  /** Returns the vertex left under the follow rule, the pair crossed under swap, or none. */
  int secondSpot(int step) {
    return secondSpots[step];
  }

  /** Returns whether an agent that vanishes takes up its last vertex for one more step. */
  boolean leavingTakesAStep() {
    return follow;
  }

  boolean isVertex(int spot) {
    return spot < vertexCount();
  }

  /** Returns the step from the smaller vertex of a pair to the larger. */
  int upward(int pair) {
    return pair - vertexCount();
  }

  /** The steps that take up a spot are the {@link #user}s from here up to the next spot's. */
  int firstUser(int spot) {
    return firstUser[spot];
  }

  int user(int index) {
    return users[index];
  }
}
