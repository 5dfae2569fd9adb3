package shunt.mapf.prove.joint;

/** Agents that were searched together, with paths of the least cost that they can have alone. */
final class Team {
  final int[] agents;
  final int[][] paths;
  final int cost;

  Team(int[] agents, int[][] paths, int cost) {
    this.agents = agents;
    this.paths = paths;
    this.cost = cost;
  }
}
