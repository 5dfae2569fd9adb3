package shunt.mapf.prove.grow.formula;

import java.util.function.IntPredicate;

/** Some vertices, and the variable "the agent is on one of them at this time". */
final class Barrier {
  final int agent;

  /** The other agent of its cut, without whom it does not matter. */
  final int rival;

  final int time;
  int variable;

  /** The cells in which a live node on the barrier, and one off it, were last seen. */
  int cellOn;

  int cellOff;

  private final IntPredicate vertices;

  Barrier(int agent, int rival, int time, IntPredicate vertices) {
    this.agent = agent;
    this.rival = rival;
    this.time = time;
    this.vertices = vertices;
  }

  boolean has(int vertex) {
    return vertices.test(vertex);
  }

  boolean isOn(int[] path) {
    return time < path.length && has(path[time]);
  }
}
