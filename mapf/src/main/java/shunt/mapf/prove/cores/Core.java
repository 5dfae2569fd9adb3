package shunt.mapf.prove.cores;

/** Agents that cannot all keep within their delays: in every plan, one of them exceeds its own. */
public final class Core {
  private final int[] agents;
  private final int[] delays;

  /** Takes over both arrays. No agent may appear twice. */
  public Core(int[] agents, int[] delays) {
    this.agents = agents;
    this.delays = delays;
  }

  public int size() {
    return agents.length;
  }

  public int agent(int member) {
    return agents[member];
  }

  public int delay(int member) {
    return delays[member];
  }

  /** Returns whether these delays, by agent, exceed one of the core's. */
  public boolean isMetBy(int[] byAgent) {
    for (int i = 0; i < agents.length; i++) {
      if (byAgent[agents[i]] > delays[i]) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether all delays that meet this core meet the other too. */
  boolean implies(Core other) {
    if (agents.length > other.agents.length) {
      return false;
    }
    for (int i = 0; i < agents.length; i++) {
      if (other.delayOf(agents[i]) > delays[i]) {
        return false;
      }
    }
    return true;
  }

  private int delayOf(int agent) {
    for (int i = 0; i < agents.length; i++) {
      if (agents[i] == agent) {
        return delays[i];
      }
    }
    return Integer.MAX_VALUE;
  }
}
