package shunt.mapf.validator;

import java.util.List;

/**
 * One way in which a plan fails to be a solution.
 *
 * @param kind which rule is broken
 * @param agents indexes into the instance's agents: none, one or two, as the kind says
 * @param vertex where the first agent is at {@code time}; -1 if there is no such vertex
 * @param time when the fault shows; for a move, the time of arrival
 * @param message a sentence that names the agents, the place and the time
 */
public record Violation(Kind kind, List<Integer> agents, int vertex, int time, String message) {
  /** The rules that a plan can break. */
  public enum Kind {
    /** The plan has more or fewer paths than there are agents, or none for the agent named. */
    AGENT_COUNT,
    /** An agent's path does not begin on its start. */
    WRONG_START,
    /** An agent's path does not end on its goal. */
    WRONG_GOAL,
    /** An agent steps on a blocked cell, off the map, or on a vertex that does not exist. */
    OFF_GRAPH,
    /** An agent moves where no edge leads. */
    ILLEGAL_MOVE,
    /** Two agents meet on one vertex. It is listed once, however long they stay together. */
    VERTEX_CONFLICT,
    /** Two agents cross one edge in opposite directions. */
    SWAP_CONFLICT,
    /** The first agent enters a vertex that the second held one step earlier. */
    FOLLOW_CONFLICT,
    /** In a schedule, the first agent waits for a move of the second that can never begin. */
    DEADLOCK,
    /** In a schedule, the first agent may enter a vertex that the second, if late, still holds. */
    MISSING_ORDER
  }

  /** Copies the list of agents. */
  public Violation {
    agents = List.copyOf(agents);
  }
}
