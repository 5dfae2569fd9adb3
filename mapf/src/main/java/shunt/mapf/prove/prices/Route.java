package shunt.mapf.prove.prices;

/** One way for an agent to reach its goal, and the part of the agent that takes it. */
final class Route {
  final int arrival;

  /** The vertex at each time, or nothing where only cores have prices. */
  final int[] path;

  /** The limits that the route loads on its way: two for each step, in order of time. */
  final int[] limits;

  double flow;

  /** For how many sweeps the route has had no flow. */
  int idle;

  Route(int arrival, int[] path, int[] limits) {
    this.arrival = arrival;
    this.path = path;
    this.limits = limits;
  }
}
