package shunt.bench.strength;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * "Is there a plan in which no agent has more delay than the slack?" Its nodes are the language in
 * which all encodings are asked and compared.
 */
final class Question {
  final Problem problem;
  final int slack;

  /** Where each agent can be, as far as distances tell, up to the time at which it is due. */
  final List<Node> nodes = new ArrayList<>();

  private final Map<Node, Integer> numbers = new HashMap<>();

  Question(Problem problem, int slack) {
    this.problem = problem;
    this.slack = slack;
    for (int agent = 0; agent < problem.agentCount(); agent++) {
      Distances fromStart = Distances.from(problem.topology(), problem.start(agent));
      for (int time = 0; time <= due(agent); time++) {
        for (int vertex = 0; vertex < problem.topology().vertexCount(); vertex++) {
          if (fromStart.of(vertex) <= time
              && time + problem.toGoal(agent).of(vertex) <= due(agent)) {
            Node node = new Node(agent, vertex, time);
            numbers.put(node, nodes.size());
            nodes.add(node);
          }
        }
      }
    }
  }

  /** Returns the question with the least slack that has a plan, if that is within {@code most}. */
  static Optional<Question> tightest(Problem problem, int most) {
    return IntStream.rangeClosed(0, most)
        .mapToObj(slack -> new Question(problem, slack))
        .filter(question -> new Truth(question).extend(List.of()))
        .findFirst();
  }

  int due(int agent) {
    return problem.shortest(agent) + slack;
  }

  int horizon() {
    return problem.shortestMakespan() + slack;
  }

  /** Returns a node's place in {@link #nodes}, or -1. A parked agent keeps its last node's. */
  int number(Node node) {
    Node counted = new Node(node.agent(), node.vertex(), Math.min(node.time(), due(node.agent())));
    return numbers.getOrDefault(counted, -1);
  }

  /** Returns where an agent can be one step after a node. */
  List<Node> successors(Node node) {
    Topology topology = problem.topology();
    return IntStream.concat(
            IntStream.of(node.vertex()),
            IntStream.range(topology.firstOut(node.vertex()), topology.firstOut(node.vertex() + 1))
                .map(topology::head))
        .mapToObj(vertex -> new Node(node.agent(), vertex, node.time() + 1))
        .filter(next -> number(next) >= 0)
        .toList();
  }
}
