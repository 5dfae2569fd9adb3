package shunt.mapf.route.tiles;

import java.util.function.LongConsumer;
import shunt.mapf.model.Grid;
import shunt.mapf.problem.Distances;
import shunt.mapf.problem.Problem;
import shunt.mapf.problem.Topology;

/**
 * A grid cut into tiles of 8 by 8 cells, so that a set of a tile's cells is one word. A cell's
 * number is 64 times its tile's, plus 8 times its row there, plus its column. Closed tiles lie all
 * around, so that every open tile has four neighbours.
 */
final class Tiling {
  // A direction's opposite differs in the lowest bit.
  static final int EAST = 0;
  static final int WEST = 1;
  static final int SOUTH = 2;
  static final int NORTH = 3;

  /** The tiles in one row. */
  final int width;

  /** Each tile's cells that are vertices. */
  final long[] open;

  private final Problem problem;
  private final LongConsumer work;
  private final int[] cells;
  private final int[] vertices;

  /** For each agent and tile, one more than {@link #measure} gave, or 0. */
  private final char[][] nearest;

  Tiling(Problem problem, Grid grid, LongConsumer work) {
    this.problem = problem;
    this.work = work;
    Topology topology = problem.topology();
    int left = Integer.MAX_VALUE;
    int top = Integer.MAX_VALUE;
    int right = 0;
    int bottom = 0;
    for (int vertex = 0; vertex < topology.vertexCount(); vertex++) {
      left = Math.min(left, grid.x(topology.original(vertex)));
      right = Math.max(right, grid.x(topology.original(vertex)));
      top = Math.min(top, grid.y(topology.original(vertex)));
      bottom = Math.max(bottom, grid.y(topology.original(vertex)));
    }
    width = (right - left) / 8 + 3;
    open = new long[width * ((bottom - top) / 8 + 3)];
    cells = new int[topology.vertexCount()];
    vertices = new int[64 * open.length];
    for (int vertex = 0; vertex < cells.length; vertex++) {
      int x = grid.x(topology.original(vertex)) - left + 8;
      int y = grid.y(topology.original(vertex)) - top + 8;
      int cell = 64 * (y / 8 * width + x / 8) + y % 8 * 8 + x % 8;
      cells[vertex] = cell;
      vertices[cell] = vertex;
      open[cell >> 6] |= 1L << cell;
    }
    nearest = new char[problem.agentCount()][0];
  }

  int cell(int vertex) {
    return cells[vertex];
  }

  int vertex(int cell) {
    return vertices[cell];
  }

  int neighbor(int cell, int direction) {
    return switch (direction) {
      case EAST -> (cell & 7) == 7 ? cell + 57 : cell + 1;
      case WEST -> (cell & 7) == 0 ? cell - 57 : cell - 1;
      case SOUTH -> (cell & 56) == 56 ? cell + 64 * width - 56 : cell + 8;
      default -> (cell & 56) == 0 ? cell - 64 * width + 56 : cell - 8;
    };
  }

  /** Returns the direction of a neighbouring cell. That of the cell itself means nothing. */
  static int direction(int from, int to) {
    int vertical = ~(from ^ to) & 1;
    return (vertical << 1) | ((to - from) >>> 31);
  }

  /** Returns an agent's table of distances from tiles, which {@link #measure} fills. */
  char[] nearest(int agent) {
    if (nearest[agent].length == 0) {
      nearest[agent] = new char[open.length];
    }
    return nearest[agent];
  }

  /** Stores and returns one more than a lower bound on an agent's distance from an open tile. */
  int measure(int agent, int tile) {
    Distances toGoal = problem.toGoal(agent);
    int least = Character.MAX_VALUE;
    for (long rest = open[tile]; rest != 0; rest &= rest - 1) {
      least =
          Math.min(least, toGoal.of(vertices[64 * tile + Long.numberOfTrailingZeros(rest)]) + 1);
    }
    nearest[agent][tile] = (char) least;
    work.accept(Long.bitCount(open[tile]));
    return least;
  }
}
