package shunt.mapf.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import shunt.mapf.model.Agent;
import shunt.mapf.model.AtGoal;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.model.DelayCore;
import shunt.mapf.model.Instance;
import shunt.mapf.problem.Problem;

/**
 * Decides a core by listing all joint positions time by time, from the problem's definition alone.
 */
public final class Deadlines {
  private static final int GONE = -1;

  private final Instance instance;
  private final ConflictRule rule;
  private final boolean vanish;

  public Deadlines(Instance instance, ConflictRule rule, AtGoal atGoal) {
    this.instance = instance;
    this.rule = rule;
    vanish = atGoal == AtGoal.VANISH;
  }

  /** Returns whether the core's agents, alone, cannot all keep within their delays. */
  public boolean holds(DelayCore core) {
    Problem problem = Problem.whole(instance, rule);
    List<Agent> agents = new ArrayList<>();
    List<Integer> deadlines = new ArrayList<>();
    for (DelayCore.Member member : core.members()) {
      agents.add(instance.agents().get(member.agent()));
      deadlines.add(problem.shortest(member.agent()) + member.delay());
    }
    Set<List<Integer>> states = Set.of(agents.stream().map(Agent::start).toList());
    for (int time = 1; time <= Collections.max(deadlines) + 1; time++) {
      Set<List<Integer>> next = new HashSet<>();
      for (List<Integer> state : states) {
        extend(agents, deadlines, time, state, new ArrayList<>(), next);
      }
      states = next;
    }
    return states.isEmpty();
  }

  private void extend(
      List<Agent> agents,
      List<Integer> deadlines,
      int time,
      List<Integer> from,
      List<Integer> to,
      Set<List<Integer>> found) {
    int i = to.size();
    if (i == from.size()) {
      found.add(List.copyOf(to));
      return;
    }
    for (int next : choices(from.get(i), agents.get(i).goal(), time > deadlines.get(i))) {
      boolean legal = true;
      for (int j = 0; j < i; j++) {
        boolean enters = next != GONE && next == from.get(j);
        boolean isEntered = from.get(i) != GONE && to.get(j).equals(from.get(i));
        legal &= next == GONE || next != to.get(j);
        legal &= rule == ConflictRule.SWAP ? !(enters && isEntered) : !(enters || isEntered);
      }
      if (legal) {
        to.add(next);
        extend(agents, deadlines, time, from, to, found);
        to.remove(i);
      }
    }
  }

  private List<Integer> choices(int vertex, int goal, boolean overdue) {
    List<Integer> choices = new ArrayList<>();
    if (vertex == GONE || vertex == goal) {
      choices.add(vanish ? GONE : goal);
    }
    if (vertex != GONE && !overdue) {
      choices.add(vertex);
      for (int i = 0; i < instance.graph().outDegree(vertex); i++) {
        choices.add(instance.graph().successor(vertex, i));
      }
    }
    return choices;
  }
}
