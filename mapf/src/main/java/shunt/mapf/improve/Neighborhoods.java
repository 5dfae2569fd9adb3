package shunt.mapf.improve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.route.Reservations;

/** Picks a group of agents to replan together with a delayed one. */
final class Neighborhoods {
  /** Whom to add to the delayed agent. */
  enum Kind {
    /** Those in the way of a cheaper path. */
    BLOCKERS,
    /** Those who pass one point of its path at about the same time. */
    BYSTANDERS,
    /** Anyone. */
    RANDOM
  }

  private static final int TRIES_PER_MEMBER = 2;

  private final Problem problem;
  private final Topology topology;
  private final Reservations reservations;
  private final int[][] paths;
  private final SplittableRandom random;
  private final IntArrayList group = new IntArrayList();
  private int size;

  Neighborhoods(
      Problem problem, Reservations reservations, int[][] paths, SplittableRandom random) {
    this.problem = problem;
    this.reservations = reservations;
    this.paths = paths;
    this.random = random;
    topology = problem.topology();
  }

  /** Returns up to {@code most} agents, with {@code delayed} first and the rest in random order. */
  int[] around(int delayed, Kind kind, int most) {
    size = most;
    group.clear();
    group.add(delayed);
    for (int i = 0; i < TRIES_PER_MEMBER * most && group.size() < most; i++) {
      switch (kind) {
        case BLOCKERS -> addBlockers(group.getInt(random.nextInt(group.size())));
        case BYSTANDERS -> addBystanders(delayed);
        case RANDOM -> add(random.nextInt(paths.length));
      }
    }
    int[] members = group.toIntArray();
    for (int i = 2; i < members.length; i++) {
      int other = 1 + random.nextInt(i);
      members[i] = members[other];
      members[other] = group.getInt(i);
    }
    return members;
  }

  /** Walks from a point of the agent's path along a random route that would arrive earlier. */
  private void addBlockers(int agent) {
    int cost = paths[agent].length - 1;
    int goal = problem.goal(agent);
    int stays = reservations.stayCount(goal);
    if (stays > 1 && reservations.gapAt(goal, problem.shortest(agent)) < stays - 1) {
      // The last to cross the goal keeps the agent from parking.
      add(reservations.agentOf(goal, stays - 2));
    }
    Distances toGoal = problem.toGoal(agent);
    int time = random.nextBoolean() ? 0 : random.nextInt(cost + 1);
    int vertex = paths[agent][time];
    while (vertex != goal && time + toGoal.of(vertex) < cost && group.size() < size) {
      int next = closerNeighbor(vertex, toGoal);
      add(reservations.holder(next, time + 1));
      if (reservations.holder(next, time) == reservations.holder(vertex, time + 1)) {
        add(reservations.holder(next, time));
      }
      vertex = next;
      time++;
    }
  }

  private int closerNeighbor(int vertex, Distances toGoal) {
    int degree = topology.outDegree(vertex);
    for (int i = random.nextInt(degree); ; i++) {
      int neighbor = topology.head(topology.firstOut(vertex) + i % degree);
      if (toGoal.of(neighbor) < toGoal.of(vertex)) {
        return neighbor;
      }
    }
  }

  private void addBystanders(int agent) {
    int time = random.nextInt(paths[agent].length);
    int vertex = paths[agent][time];
    int middle = reservations.gapAt(vertex, time) - 1;
    for (int stay = Math.max(0, middle - 2);
        stay <= middle + 2 && stay < reservations.stayCount(vertex);
        stay++) {
      add(reservations.agentOf(vertex, stay));
    }
  }

  private void add(int agent) {
    if (agent != Reservations.NOBODY && group.size() < size && !group.contains(agent)) {
      group.add(agent);
    }
  }
}
