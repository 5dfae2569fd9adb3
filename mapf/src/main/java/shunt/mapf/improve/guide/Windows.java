package shunt.mapf.improve.guide;

import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * Each agent's window: what it means to do in the next {@link #LENGTH} steps, counted from 1. The
 * windows may collide. They lie in rings, so that the passing of time moves nothing.
 */
final class Windows {
  static final int LENGTH = 20;

  /** The move of an agent that stays where it is; any other move is an edge. */
  static final int WAIT = -1;

  /** A power of two above the length. */
  static final int RING = 32;

  private final Problem problem;
  private final int[] opposites;
  private final int[] vertices;
  private final int[] moves;

  // How many windows have each vertex and each edge at each step. Should a count wrap around, it
  // only gives poor advice.
  private final byte[] onVertex;
  private final byte[] onEdge;

  private int now;

  Windows(Problem problem, int[] opposites) {
    this.problem = problem;
    this.opposites = opposites;
    Topology topology = problem.topology();
    vertices = new int[problem.agentCount() * RING];
    moves = new int[vertices.length];
    onVertex = new byte[topology.vertexCount() * RING];
    onEdge = new byte[(topology.edgeCount() + 1) * RING];
  }

  int now() {
    return now;
  }

  /** Returns where an agent means to be after a step, or where it is for step 0. */
  int vertex(int agent, int step) {
    return vertices[slot(agent, step)];
  }

  int move(int agent, int step) {
    return moves[slot(agent, step)];
  }

  /** Writes a step that is not counted at the moment. */
  void set(int agent, int step, int move, int vertex) {
    moves[slot(agent, step)] = move;
    vertices[slot(agent, step)] = vertex;
  }

  /** Returns whether the agent has vanished before this step. */
  boolean isGone(int agent, int step) {
    return problem.vanishes() && vertex(agent, step - 1) == problem.goal(agent);
  }

  /** Adds 1 or -1 to the counts of an agent's steps from {@code first} to {@code last}. */
  void count(int agent, int first, int last, int sign) {
    for (int step = first; step <= last && !isGone(agent, step); step++) {
      onVertex[slot(vertex(agent, step), step)] += (byte) sign;
      if (move(agent, step) != WAIT) {
        onEdge[slot(move(agent, step), step)] += (byte) sign;
      }
    }
  }

  /** Returns the number of counted windows that a move onto a vertex would run into. */
  int collisions(int step, int move, int vertex) {
    return onVertex[slot(vertex, step)] + (move == WAIT ? 0 : onEdge[slot(opposites[move], step)]);
  }

  /** Makes step 1 the present. No window may count that step any more. */
  void tick() {
    now++;
  }

  private int slot(int row, int step) {
    return row * RING + ((now + step) & (RING - 1));
  }
}
