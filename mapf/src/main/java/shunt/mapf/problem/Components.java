package shunt.mapf.problem;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;

/** The weakly connected components where agents start. Agents of two components never meet. */
public final class Components {
  private final Instance instance;

  /** Each vertex's component, counted from 1; 0 where no agent starts. */
  private final int[] labels;

  private final List<IntArrayList> agents = new ArrayList<>();

  public Components(Instance instance) {
    this.instance = instance;
    labels = new int[instance.graph().vertexCount()];
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    for (int a = 0; a < instance.agents().size(); a++) {
      int start = instance.agents().get(a).start();
      if (labels[start] == 0) {
        agents.add(new IntArrayList());
        flood(start, queue);
      }
      agents.get(labels[start] - 1).add(a);
    }
  }

  private void flood(int source, IntArrayFIFOQueue queue) {
    Graph graph = instance.graph();
    label(source, queue);
    while (!queue.isEmpty()) {
      int vertex = queue.dequeueInt();
      for (int i = 0; i < graph.outDegree(vertex); i++) {
        label(graph.successor(vertex, i), queue);
      }
      for (int i = 0; !graph.isUndirected() && i < graph.inDegree(vertex); i++) {
        label(graph.predecessor(vertex, i), queue);
      }
    }
  }

  private void label(int vertex, IntArrayFIFOQueue queue) {
    if (labels[vertex] == 0) {
      labels[vertex] = agents.size();
      queue.enqueue(vertex);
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
    int[] sizes = new int[agents.size() + 1];
    int[] local = new int[labels.length];
    for (int vertex = 0; vertex < labels.length; vertex++) {
      local[vertex] = sizes[labels[vertex]]++;
    }
    int[][] vertices = new int[agents.size()][];
    for (int c = 0; c < vertices.length; c++) {
      vertices[c] = new int[sizes[c + 1]];
    }
    for (int vertex = 0; vertex < labels.length; vertex++) {
      if (labels[vertex] != 0) {
        vertices[labels[vertex] - 1][local[vertex]] = vertex;
      }
    }
    List<Problem> problems = new ArrayList<>();
    for (int c = 0; c < vertices.length; c++) {
      Topology topology = new Topology(instance.graph(), vertices[c], local);
      problems.add(
          new Problem(instance, rule, atGoal, topology, agents.get(c).toIntArray(), local));
    }
    return problems;
  }
}
