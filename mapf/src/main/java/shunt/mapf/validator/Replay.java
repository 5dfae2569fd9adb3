package shunt.mapf.validator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.Graph;
import shunt.mapf.model.Instance;
import shunt.mapf.model.Plan;
import shunt.mapf.validator.Violation.Kind;

/** Plays a plan step by step to find its conflicts. An agent that has arrived costs no work. */
final class Replay {
  private static final int NONE = -1;

  private final Instance instance;
  private final Graph graph;
  private final Plan plan;
  private final ConflictRule rule;
  private final boolean vanishes;
  private final List<Violation> found = new ArrayList<>();

  // The agents on each vertex, as linked lists: an invalid plan may put several on one.
  private final int[] firstOnVertex;
  private final int[] nextOnVertex;

  // Each agent's vertex before and after the current step; NONE while it is off the graph or gone.
  private final int[] from;
  private final int[] to;

  Replay(Instance instance, Plan plan, int agents, ConflictRule rule, AtGoal atGoal) {
    this.instance = instance;
    this.graph = instance.graph();
    this.plan = plan;
    this.rule = rule;
    vanishes = atGoal == AtGoal.VANISH;
    firstOnVertex = new int[graph.vertexCount()];
    nextOnVertex = new int[agents];
    from = new int[agents];
    to = new int[agents];
    Arrays.fill(firstOnVertex, NONE);
    Arrays.fill(from, NONE);
  }

  List<Violation> conflicts() {
    int[] underway = new int[from.length];
    for (int agent = 0; agent < underway.length; agent++) {
      underway[agent] = agent;
    }
    int[] movers = new int[from.length];
    int underwayCount = underway.length;
    for (int time = 0; underwayCount > 0 && !isFull(); time++) {
      int moverCount = 0;
      int kept = 0;
      for (int i = 0; i < underwayCount; i++) {
        int agent = underway[i];
        int vertex = time > plan.cost(agent) ? NONE : plan.vertexAt(agent, time);
        to[agent] = vertex >= 0 && vertex < firstOnVertex.length ? vertex : NONE;
        if (to[agent] != from[agent]) {
          movers[moverCount++] = agent;
        }
        // Vanishing takes one more step, which leaves the last vertex as a move would.
        if (time < plan.cost(agent) + (vanishes ? 1 : 0)) {
          underway[kept++] = agent;
        }
      }
      underwayCount = kept;
      step(movers, moverCount, time);
    }
    return found;
  }

  private void step(int[] movers, int count, int time) {
    for (int i = 0; i < count; i++) {
      checkMove(movers[i], time);
    }
    for (int i = 0; i < count; i++) {
      leave(movers[i]);
    }
    for (int i = 0; i < count; i++) {
      arrive(movers[i], time);
    }
  }

  private void checkMove(int agent, int time) {
    if (to[agent] == NONE) {
      return;
    }
    for (int other = firstOnVertex[to[agent]];
        other != NONE && !isFull();
        other = nextOnVertex[other]) {
      if (from[agent] != NONE && to[other] == from[agent]) {
        if (agent < other) {
          String edge = graph.name(from[agent]) + " and " + graph.name(to[agent]);
          report(Kind.SWAP_CONFLICT, agent, other, time, both(agent, other) + " swap " + edge);
        }
      } else if (rule == ConflictRule.FOLLOW && to[other] != from[other]) {
        String who = "agent " + name(agent) + " follows agent " + name(other);
        report(Kind.FOLLOW_CONFLICT, agent, other, time, who + " into " + graph.name(to[agent]));
      }
    }
  }

  private void leave(int agent) {
    if (from[agent] == NONE) {
      return;
    }
    int before = firstOnVertex[from[agent]];
    if (before == agent) {
      firstOnVertex[from[agent]] = nextOnVertex[agent];
      return;
    }
    while (nextOnVertex[before] != agent) {
      before = nextOnVertex[before];
    }
    nextOnVertex[before] = nextOnVertex[agent];
  }

  private void arrive(int agent, int time) {
    int vertex = to[agent];
    from[agent] = vertex;
    if (vertex == NONE) {
      return;
    }
    for (int other = firstOnVertex[vertex];
        other != NONE && !isFull();
        other = nextOnVertex[other]) {
      int first = Math.min(agent, other);
      int second = Math.max(agent, other);
      String what = both(first, second) + " are both on " + graph.name(vertex);
      report(Kind.VERTEX_CONFLICT, first, second, time, what);
    }
    nextOnVertex[agent] = firstOnVertex[vertex];
    firstOnVertex[vertex] = agent;
  }

  private void report(Kind kind, int first, int second, int time, String what) {
    found.add(
        new Violation(kind, List.of(first, second), to[first], time, what + " at time " + time));
  }

  private boolean isFull() {
    return found.size() >= PlanValidator.MAX_VIOLATIONS;
  }

  private String both(int first, int second) {
    return "agents " + name(first) + " and " + name(second);
  }

  private String name(int agent) {
    return instance.agents().get(agent).name();
  }
}
