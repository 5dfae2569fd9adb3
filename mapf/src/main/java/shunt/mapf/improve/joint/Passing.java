package shunt.mapf.improve.joint;

import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Spots two agents in a corridor that can only pass if one backs out to a junction and the other
 * follows, as pushing alone would go to and fro for ever. The idea is Okumura's (IJCAI 2023). It
 * only reorders choices, so the search stays complete.
 */
final class Passing {
  private static final int DEAD_END = -1;
  private static final int JUNCTION = -2;

  private final Problem problem;
  private final Topology topology;
  private final int[] occupants;

  Passing(Problem problem, int[] occupants) {
    this.problem = problem;
    this.occupants = occupants;
    topology = problem.topology();
  }

  /**
   * Returns the neighbour that should follow this agent backwards, or nobody.
   *
   * @param ahead who stands on the wanted vertex and can still be moved
   */
  int partner(int agent, int vertex, int wanted, int ahead) {
    if (wanted == vertex || !topology.isUndirected()) {
      return StepPlanner.NOBODY;
    }
    int partner = StepPlanner.NOBODY;
    if (ahead != StepPlanner.NOBODY && pushingFails(agent, ahead, vertex, wanted)) {
      partner = ahead;
    }
    for (int e = topology.firstOut(vertex);
        partner == StepPlanner.NOBODY && e < topology.firstOut(vertex + 1);
        e++) {
      int behind = occupants[topology.head(e)];
      if (behind != StepPlanner.NOBODY
          && topology.head(e) != wanted
          && pushingFails(behind, agent, vertex, wanted)) {
        partner = behind;
      }
    }
    return partner != StepPlanner.NOBODY && leadsToJunction(wanted, vertex)
        ? partner
        : StepPlanner.NOBODY;
  }

  /** Returns whether pushing along the corridor ends with the pushed agent wanting to get back. */
  private boolean pushingFails(int pusher, int pushed, int pusherAt, int pushedAt) {
    Distances pusherDistance = problem.toGoal(pusher);
    int rear = pusherAt;
    int front = pushedAt;
    while (pusherDistance.of(front) < pusherDistance.of(rear)) {
      int onward = onward(rear, front);
      if (onward == JUNCTION) {
        return false;
      }
      if (onward == DEAD_END) {
        break;
      }
      rear = front;
      front = onward;
    }
    boolean pusherInsists =
        pusherDistance.of(rear) == 0 || pusherDistance.of(front) < pusherDistance.of(rear);
    return pusherInsists && problem.toGoal(pushed).of(rear) < problem.toGoal(pushed).of(front);
  }

  private boolean leadsToJunction(int from, int through) {
    int rear = from;
    int front = through;
    while (front >= 0 && front != from) {
      int onward = onward(rear, front);
      rear = front;
      front = onward;
    }
    return front == JUNCTION;
  }

  /** Returns the only way on from {@code front}. An alcove whose agent is home is no way. */
  private int onward(int rear, int front) {
    int onward = DEAD_END;
    for (int e = topology.firstOut(front); e < topology.firstOut(front + 1); e++) {
      int vertex = topology.head(e);
      int occupant = occupants[vertex];
      boolean filled =
          topology.outDegree(vertex) == 1
              && occupant != StepPlanner.NOBODY
              && problem.goal(occupant) == vertex;
      if (vertex != rear && !filled) {
        if (onward != DEAD_END) {
          return JUNCTION;
        }
        onward = vertex;
      }
    }
    return onward;
  }
}
