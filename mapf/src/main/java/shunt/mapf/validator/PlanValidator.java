package shunt.mapf.validator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.Violation.Kind;

/** Tells whether a plan solves an instance, in time linear in the plan's sum of costs. */
public final class PlanValidator {
  /** The most violations that {@link #check} lists. */
  public static final int MAX_VIOLATIONS = 1000;

  private PlanValidator() {}

  /**
   * Returns what is wrong with a plan, in order of time, or an empty list if it is a solution. The
   * list is cut off at {@link #MAX_VIOLATIONS}.
   */
  public static List<Violation> check(Instance instance, Plan plan, ConflictRule rule) {
    return check(instance, plan, rule, AtGoal.STAY);
  }

  /**
   * As {@link #check(Instance, Plan, ConflictRule)}, for agents that may vanish. An agent vanishes
   * where its path ends, not where the path only passes over its goal.
   */
  public static List<Violation> check(
      Instance instance, Plan plan, ConflictRule rule, AtGoal atGoal) {
    Objects.requireNonNull(rule, "rule");
    Objects.requireNonNull(atGoal, "atGoal");
    List<Violation> found = new ArrayList<>();
    int expected = instance.agents().size();
    if (plan.agentCount() != expected) {
      String message =
          "the number of paths, " + plan.agentCount() + ", is not that of agents, " + expected;
      found.add(new Violation(Kind.AGENT_COUNT, List.of(), -1, 0, message));
    }
    int agents = Math.min(expected, plan.agentCount());
    for (int agent = 0; agent < agents; agent++) {
      checkPath(instance, plan, agent, found);
    }
    found.addAll(new Replay(instance, plan, agents, rule, atGoal).conflicts());
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(Violation::time));
    }
    return List.copyOf(found.subList(0, Math.min(found.size(), MAX_VIOLATIONS)));
  }

  private static void checkPath(Instance instance, Plan plan, int index, List<Violation> found) {
    Graph graph = instance.graph();
    Agent agent = instance.agents().get(index);
    int end = plan.cost(index);
    int previous = -1;
    for (int time = 0; time <= end && found.size() < MAX_VIOLATIONS; time++) {
      int vertex = plan.vertexAt(index, time);
      if (vertex < 0 || vertex >= graph.vertexCount()) {
        String what = "is on vertex " + vertex + " at time " + time + ", which the graph lacks";
        found.add(fault(Kind.OFF_GRAPH, agent, index, -1, time, what));
        previous = -1;
        continue;
      }
      if (time == 0 && vertex != agent.start()) {
        String what =
            "is on "
                + graph.name(vertex)
                + " at time 0, but starts on "
                + graph.name(agent.start());
        found.add(fault(Kind.WRONG_START, agent, index, vertex, time, what));
      }
      if (previous >= 0 && previous != vertex && !graph.hasEdge(previous, vertex)) {
        String move = "moves from " + graph.name(previous) + " to " + graph.name(vertex);
        String what = move + " at time " + time + ", where no edge leads";
        found.add(fault(Kind.ILLEGAL_MOVE, agent, index, vertex, time, what));
      }
      if (time == end && vertex != agent.goal()) {
        String place = "ends on " + graph.name(vertex) + " at time " + time;
        String what = place + ", but its goal is " + graph.name(agent.goal());
        found.add(fault(Kind.WRONG_GOAL, agent, index, vertex, time, what));
      }
      previous = vertex;
    }
  }

  private static Violation fault(
      Kind kind, Agent agent, int index, int vertex, int time, String what) {
    return new Violation(kind, List.of(index), vertex, time, "agent " + agent.name() + " " + what);
  }
}
