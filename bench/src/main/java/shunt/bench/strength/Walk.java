package shunt.bench.strength;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import shunt.mapf.model.ConflictRule;

/**
 * A partial plan with no collision. It grows a time step at a time, and within a step one agent
 * after another, by random moves.
 */
final class Walk {
  private final Question question;
  private final Random random;
  private final int agents;
  private final List<Node> nodes = new ArrayList<>();

  Walk(Question question, Random random) {
    this.question = question;
    this.random = random;
    agents = question.problem.agentCount();
    for (int agent = 0; agent < agents; agent++) {
      nodes.add(new Node(agent, question.problem.start(agent), 0));
    }
  }

  List<Node> nodes() {
    return List.copyOf(nodes);
  }

  /** Returns the time of the next move. */
  int time() {
    return nodes.size() / agents;
  }

  boolean isComplete() {
    return time() > question.horizon();
  }

  /** Makes a move after which the walk is still acceptable, and returns whether there was one. */
  boolean step(Predicate<List<Node>> acceptable) {
    Node from = nodes.get(nodes.size() - agents);
    List<Node> choices = new ArrayList<>(question.successors(from));
    choices.removeIf(to -> collides(from, to));
    Collections.shuffle(choices, random);
    for (Node to : choices) {
      nodes.add(to);
      if (acceptable.test(nodes)) {
        return true;
      }
      nodes.remove(nodes.size() - 1);
    }
    return false;
  }

  private boolean collides(Node from, Node to) {
    for (int other = 0; other < agents; other++) {
      boolean enters = other != to.agent() && vertex(other, from.time()) == to.vertex();
      boolean hasMoved = other < to.agent();
      boolean meets = hasMoved && vertex(other, to.time()) == to.vertex();
      boolean swaps = enters && hasMoved && vertex(other, to.time()) == from.vertex();
      if (meets || swaps || (enters && question.problem.rule() == ConflictRule.FOLLOW)) {
        return true;
      }
    }
    return false;
  }

  private int vertex(int agent, int time) {
    return nodes.get(time * agents + agent).vertex();
  }
}
