package shunt.bench.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shunt.mapf.AtMostOne;
import shunt.mapf.model.ConflictRule;
import shunt.mapf.prove.paper.amo.AtMostOneEncoder;
import shunt.sat.ClauseSink;

/**
 * The encoding with no variable but the nodes. A swap is a clause of four positions for each pair
 * of agents, and following is a clause of two.
 */
final class PositionFormula {
  /** By a node's number. */
  final int[] variables;

  private final Question question;
  private final ClauseSink sink;
  private final AtMostOneEncoder atMostOne;

  /** Writes each agent's own constraints: H3, H11 and C3. */
  PositionFormula(Question question, ClauseSink sink, AtMostOne atMostOne) {
    this.question = question;
    this.sink = sink;
    this.atMostOne = AtMostOneEncoder.of(atMostOne);
    variables = question.nodes.stream().mapToInt(node -> sink.newVariable()).toArray();
    Map<Node, List<Node>> predecessors = new LinkedHashMap<>();
    for (Node node : question.nodes) {
      if (node.time() < question.due(node.agent())) {
        List<Node> successors = question.successors(node);
        requireOneOf(node, successors);
        successors.forEach(
            next -> predecessors.computeIfAbsent(next, n -> new ArrayList<>()).add(node));
      }
    }
    predecessors.forEach(this::requireOneOf);
    for (List<Node> layer :
        grouped(question.nodes.stream(), node -> List.of(node.agent(), node.time())).values()) {
      sink.addClause(literals(layer));
      writeAtMostOne(layer);
    }
  }

  /** Adds C2, and H9 or H10. */
  void keepAgentsApart() {
    Map<List<Integer>, List<Node>> slots =
        grouped(withParked(), node -> List.of(node.vertex(), node.time()));
    slots.values().forEach(this::writeAtMostOne);
    for (List<Node> slot : slots.values()) {
      for (Node from : slot) {
        if (question.problem.rule() == ConflictRule.FOLLOW) {
          for (Node follower : rivals(from, slots, from.vertex(), from.time() + 1)) {
            sink.addClause(-variable(from), -variable(follower));
          }
        } else {
          question.successors(from).forEach(to -> forbidSwaps(from, to, slots));
        }
      }
    }
  }

  private void forbidSwaps(Node from, Node to, Map<List<Integer>, List<Node>> slots) {
    for (Node other : rivals(from, slots, to.vertex(), from.time())) {
      Node back = new Node(other.agent(), from.vertex(), to.time());
      if (from.vertex() < to.vertex() && question.successors(other).contains(back)) {
        sink.addClause(-variable(from), -variable(to), -variable(other), -variable(back));
      }
    }
  }

  private static List<Node> rivals(
      Node node, Map<List<Integer>, List<Node>> slots, int vertex, int time) {
    return slots.getOrDefault(List.of(vertex, time), List.of()).stream()
        .filter(other -> other.agent() != node.agent())
        .toList();
  }

  private Stream<Node> withParked() {
    List<Node> all = new ArrayList<>(question.nodes);
    for (int agent = 0; agent < question.problem.agentCount(); agent++) {
      for (int time = question.due(agent) + 1; time <= question.horizon(); time++) {
        all.add(new Node(agent, question.problem.goal(agent), time));
      }
    }
    return all.stream();
  }

  private static Map<List<Integer>, List<Node>> grouped(
      Stream<Node> nodes, Function<Node, List<Integer>> key) {
    return nodes.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private void requireOneOf(Node node, List<Node> others) {
    sink.addClause(
        IntStream.concat(IntStream.of(-variable(node)), Arrays.stream(literals(others))).toArray());
  }

  private void writeAtMostOne(List<Node> nodes) {
    if (nodes.size() > 1) {
      atMostOne.write(sink, literals(nodes));
    }
  }

  int[] literals(List<Node> nodes) {
    return nodes.stream().mapToInt(this::variable).toArray();
  }

  private int variable(Node node) {
    return variables[question.number(node)];
  }
}
