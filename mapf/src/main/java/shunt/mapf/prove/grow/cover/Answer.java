package shunt.mapf.prove.grow.cover;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The delays of some agents. Those that it does not name have none. */
final class Answer {
  private final IntArrayList agentsAndDelays = new IntArrayList();
  private long total;

  long total() {
    return total;
  }

  void add(int agent, int delay) {
    if (delay > 0) {
      agentsAndDelays.add(agent);
      agentsAndDelays.add(delay);
      total += delay;
    }
  }

  /** Takes in the delays of other agents. */
  void addAll(Answer other) {
    agentsAndDelays.addAll(other.agentsAndDelays);
    total += other.total;
  }

  int[] byAgent(int agentCount) {
    int[] delays = new int[agentCount];
    for (int i = 0; i < agentsAndDelays.size(); i += 2) {
      delays[agentsAndDelays.getInt(i)] = agentsAndDelays.getInt(i + 1);
    }
    return delays;
  }
}
