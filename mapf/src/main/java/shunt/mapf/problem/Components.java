package shunt.mapf.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;

/** The weakly connected components where agents start. Agents of two components never meet. */
public final class Components {
  private final Instance instance;

  private final Atlas atlas;
  private final int[] labels;

  /** The agents of each component, by its label, in the order of their first agents. */
  private final Map<Integer, IntArrayList> agents = new LinkedHashMap<>();

  public Components(Instance instance) {
    this.instance = instance;
    atlas = Atlas.of(instance.graph());
    labels = atlas.regions().labels;
    for (int a = 0; a < instance.agents().size(); a++) {
      int label = labels[instance.agents().get(a).start()];
      if (!agents.containsKey(label)) {
        agents.put(label, new IntArrayList());
      }
      agents.get(label).add(a);
    }
  }

  /** Returns whether the agent's goal lies in the component of its start. */
  public boolean holdsGoal(Agent agent) {
    return labels[agent.start()] == labels[agent.goal()];
  }

  /** Returns one problem for each component. {@link #holdsGoal} must be true of every agent. */
  public List<Problem> problems(ConflictRule rule) {
    return problems(rule, AtGoal.STAY);
  }

  /** As {@link #problems(ConflictRule)}, for agents that may vanish. */
  public List<Problem> problems(ConflictRule rule, AtGoal atGoal) {
    int[] local = atlas.regions().local;
    List<Problem> problems = new ArrayList<>();
    for (Map.Entry<Integer, IntArrayList> component : agents.entrySet()) {
      Topology topology = atlas.topology(component.getKey());
      problems.add(
          new Problem(instance, rule, atGoal, topology, component.getValue().toIntArray(), local));
    }
    return problems;
  }
}
