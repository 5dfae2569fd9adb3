package shunt.mapf.problem;

import java.util.stream.IntStream;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Instance;

/** Some agents of an instance, numbered from 0, on a {@link Topology} that no other agent uses. */
public final class Problem {
  private final Instance instance;
  private final Topology topology;
  private final ConflictRule rule;
  private final AtGoal atGoal;
  private final int[] originalAgents;
  private final int[] starts;
  private final int[] goals;
  private final Distances[] toGoal;

  /** Every goal must lie in the topology; {@code local} renumbers the graph's vertices into it. */
  Problem(
      Instance instance,
      ConflictRule rule,
      AtGoal atGoal,
      Topology topology,
      int[] agents,
      int[] local) {
    this.instance = instance;
    this.topology = topology;
    this.rule = rule;
    this.atGoal = atGoal;
    originalAgents = agents;
    starts = new int[agents.length];
    goals = new int[agents.length];
    toGoal = new Distances[agents.length];
    for (int a = 0; a < agents.length; a++) {
      Agent agent = instance.agents().get(agents[a]);
      starts[a] = local[agent.start()];
      goals[a] = local[agent.goal()];
      toGoal[a] = Distances.to(topology, goals[a]);
    }
  }

  /** Returns a whole instance as one problem, with the instance's own numbers. */
  public static Problem whole(Instance instance, ConflictRule rule) {
    return whole(instance, rule, AtGoal.STAY);
  }

  /** As {@link #whole(Instance, ConflictRule)}, for agents that may vanish. */
  public static Problem whole(Instance instance, ConflictRule rule, AtGoal atGoal) {
    int[] vertices = IntStream.range(0, instance.graph().vertexCount()).toArray();
    int[] agents = IntStream.range(0, instance.agents().size()).toArray();
    Topology topology = new Topology(instance.graph(), vertices, vertices);
    return new Problem(instance, rule, atGoal, topology, agents, vertices);
  }

  public Topology topology() {
    return topology;
  }

  public ConflictRule rule() {
    return rule;
  }

  /** Returns whether an agent is gone one step after its path ends. Goals may then be shared. */
  public boolean vanishes() {
    return atGoal == AtGoal.VANISH;
  }

  public int agentCount() {
    return starts.length;
  }

  /** Returns an agent's position in the instance. */
  public int originalAgent(int agent) {
    return originalAgents[agent];
  }

  public String agentName(int agent) {
    return instance.agents().get(originalAgents[agent]).name();
  }

  public int start(int agent) {
    return starts[agent];
  }

  public int goal(int agent) {
    return goals[agent];
  }

  public Distances toGoal(int agent) {
    return toGoal[agent];
  }

  /** Returns the paper's d(a): the agent's cost if it were alone. */
  public int shortest(int agent) {
    return toGoal[agent].of(starts[agent]);
  }

  /** Returns the sum of costs if no agent were in another's way. */
  public long shortestSum() {
    long sum = 0;
    for (int agent = 0; agent < agentCount(); agent++) {
      sum += shortest(agent);
    }
    return sum;
  }

  /** Returns the makespan if no agent were in another's way. */
  public int shortestMakespan() {
    int makespan = 0;
    for (int agent = 0; agent < agentCount(); agent++) {
      makespan = Math.max(makespan, shortest(agent));
    }
    return makespan;
  }

  /** Returns one of the shortest paths of an agent that can reach its goal. */
  public int[] shortestPath(int agent) {
    int[] path = new int[shortest(agent) + 1];
    path[0] = starts[agent];
    for (int time = 1; time < path.length; time++) {
      int edge = topology.firstOut(path[time - 1]);
      while (toGoal[agent].of(topology.head(edge)) != path.length - 1 - time) {
        edge++;
      }
      path[time] = topology.head(edge);
    }
    return path;
  }
}
