package shunt.mapf.improve.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;
import shunt.mapf.route.Reservations;

/** Picks a group of agents to route again together with a delayed one. */
final class Neighborhoods {
  /** Small groups succeed more often and cost less; a large one now and then frees a knot. */
  private static final int[] SIZES = {2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 6, 8};

  private static final int TRIES_PER_MEMBER = 2;
  private static final double BLOCKERS_CHANCE = 0.65;

  /** An agent that crosses a goal this shortly before its owner arrives may be why it is late. */
  private static final int RECENT = 4;

  private final Problem problem;
  private final Topology topology;
  private final Draft draft;
  private final Reservations reservations;
  private final SplittableRandom random;
  private final IntArrayList group = new IntArrayList();
  private int size;

  Neighborhoods(Problem problem, Draft draft, SplittableRandom random) {
    this.problem = problem;
    this.draft = draft;
    this.random = random;
    reservations = draft.reservations;
    topology = problem.topology();
  }

  /** Returns {@code delayed} and then, in random order, some that it meets after {@code from}. */
  int[] around(int delayed, int from) {
    size = SIZES[random.nextInt(SIZES.length)];
    group.clear();
    group.add(delayed);
    boolean blockers = random.nextDouble() < BLOCKERS_CHANCE;
    for (int i = 0; i < TRIES_PER_MEMBER * size && group.size() < size; i++) {
      if (blockers) {
        addBlockers(group.getInt(random.nextInt(group.size())), from);
      } else {
        addBystanders(delayed, from);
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
  private void addBlockers(int agent, int from) {
    int cost = draft.cost(agent);
    if (from >= cost) {
      return;
    }
    int goal = problem.goal(agent);
    int own = reservations.gapAt(goal, cost) - 1;
    if (!problem.vanishes() && reservations.gapAt(goal, cost - RECENT) < own) {
      // The last to cross the goal keeps the agent from parking.
      add(reservations.agentOf(goal, own - 1));
    }
    Distances toGoal = problem.toGoal(agent);
    int time = random.nextInt(from, cost);
    int vertex = draft.paths[agent][time];
    while (vertex != goal && time + toGoal.of(vertex) < cost && group.size() < size) {
      int next = closerNeighbor(vertex, toGoal);
      add(reservations.holder(next, time + 1));
      int ahead = reservations.holder(next, time);
      if (ahead != Reservations.NOBODY && ahead == reservations.holder(vertex, time + 1)) {
        add(ahead);
      }
      vertex = next;
      time++;
    }
  }

  private int closerNeighbor(int vertex, Distances toGoal) {
    int degree = topology.outDegree(vertex);
    int distance = toGoal.of(vertex);
    for (int i = random.nextInt(degree); ; i = i + 1 == degree ? 0 : i + 1) {
      int neighbor = topology.head(topology.firstOut(vertex) + i);
      if (toGoal.of(neighbor) < distance) {
        return neighbor;
      }
    }
  }

  /** Adds those who pass one point of the agent's path just before and just after it. */
  private void addBystanders(int agent, int from) {
    int time = random.nextInt(from, draft.cost(agent) + 1);
    int vertex = draft.paths[agent][time];
    int own = reservations.gapAt(vertex, time) - 1;
    if (own > 0) {
      add(reservations.agentOf(vertex, own - 1));
    }
    if (own + 1 < reservations.stayCount(vertex)) {
      add(reservations.agentOf(vertex, own + 1));
    }
  }

  private void add(int agent) {
    if (agent != Reservations.NOBODY && group.size() < size && !group.contains(agent)) {
      group.add(agent);
    }
  }
}
