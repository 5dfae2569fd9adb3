package shunt.mapf.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A reason why agents are late: in every plan, one of these members has more than its delay. An
 * agent's delay is its cost minus its shortest distance.
 *
 * @param members each with a different agent
 */
public record DelayCore(List<Member> members) {
  /**
   * An agent and its delay.
   *
   * @param agent an index into the instance's agents
   * @param delay 0 or more
   */
  public record Member(int agent, int delay) {
    /** Throws {@link IllegalArgumentException} if a number is negative. */
    public Member {
      if (agent < 0 || delay < 0) {
        throw new IllegalArgumentException(
            "an agent and its delay are 0 or more, not " + agent + " and " + delay);
      }
    }

    /** Returns {@code [agent, delay]}, as in a certificate. */
    @Override
    public String toString() {
      return "[" + agent + ", " + delay + "]";
    }
  }

  /** Copies the members; throws {@link IllegalArgumentException} if an agent appears twice. */
  public DelayCore {
    members = List.copyOf(members);
    Set<Integer> agents = new HashSet<>();
    for (Member member : members) {
      if (!agents.add(member.agent())) {
        throw new IllegalArgumentException("a core names agent " + member.agent() + " twice");
      }
    }
  }

  /** Returns the list of members, as in a certificate. */
  @Override
  public String toString() {
    return members.toString();
  }
}
