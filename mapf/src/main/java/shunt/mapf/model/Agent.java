package shunt.mapf.model;

import java.util.Objects;

/**
 * An agent that goes from one vertex to another and then stays or vanishes: see {@link AtGoal}.
 *
 * @param name what messages and plan files call the agent
 * @param start the vertex it holds at time 0
 * @param goal the vertex where it ends
 */
public record Agent(String name, int start, int goal) {
  /** Checks that the agent has a name. */
  public Agent {
    Objects.requireNonNull(name, "name");
  }
}
