package shunt.mapf.route.tiles;

import shunt.mapf.model.ConflictRule;
import shunt.mapf.problem.Problem;

/**
 * Who is where on a tiled grid, up to a horizon. A tile has three words for each time: the cells
 * that are held, and the two bits of the direction from which each holder came.
 */
final class Occupancy {
  static final int WORDS = 3;

  final long[] words;

  /** Where each tile's words begin. The closed tiles share theirs. */
  final int[] offsets;

  /** The steps that a cell must stand empty between two agents. */
  final int margin;

  /** The last time that is stored. */
  final int horizon;

  private final Tiling tiling;
  private final boolean parks;

  Occupancy(Problem problem, Tiling tiling, int horizon) {
    this.tiling = tiling;
    this.horizon = horizon;
    parks = !problem.vanishes();
    margin = problem.rule() == ConflictRule.FOLLOW ? 1 : 0;
    offsets = new int[tiling.open.length];
    int size = WORDS * (horizon + 1);
    for (int tile = 0; tile < offsets.length; tile++) {
      if (tiling.open[tile] != 0) {
        offsets[tile] = size;
        size += WORDS * (horizon + 1);
      }
    }
    words = new long[size];
  }

  /** Returns the bytes that an occupancy would take. */
  static long bytes(Tiling tiling, int horizon) {
    long tiles = 1;
    for (long open : tiling.open) {
      tiles += open == 0 ? 0 : 1;
    }
    return tiles * Long.BYTES * WORDS * (horizon + 1L);
  }

  /** Marks what a path does after {@code time}, or clears it if it is marked. */
  void flip(int[] path, int time) {
    int cell = tiling.cell(path[Math.min(time, path.length - 1)]);
    for (int t = time + 1; t < path.length; t++) {
      int before = cell;
      cell = tiling.cell(path[t]);
      int at = indexOf(cell, t);
      long from = cell == before ? 0 : Tiling.direction(cell, before);
      words[at] ^= 1L << cell;
      words[at + 1] ^= from >> 1 << cell;
      words[at + 2] ^= (from & 1) << cell;
    }
    if (parks) {
      int last = indexOf(cell, horizon);
      for (int at = indexOf(cell, Math.max(time + 1, path.length)); at <= last; at += WORDS) {
        words[at] ^= 1L << cell;
      }
    }
  }

  void flip(int cell, int time) {
    words[indexOf(cell, time)] ^= 1L << cell;
  }

  /** Returns the first time, not before {@code time}, from which the cell is free for ever. */
  int freeFrom(int cell, int time) {
    int at = indexOf(cell, horizon);
    for (int t = horizon; t > time; t--, at -= WORDS) {
      if ((words[at] >>> cell & 1) != 0) {
        return t + 1 + margin;
      }
    }
    return time;
  }

  /** Returns whether an agent is on the cell at this time, and came from that direction. */
  boolean isEntered(int cell, int time, int from) {
    int at = indexOf(cell, time);
    return (words[at] >>> cell & 1) != 0
        && 2 * (words[at + 1] >>> cell & 1) + (words[at + 2] >>> cell & 1) == from;
  }

  private int indexOf(int cell, int time) {
    return offsets[cell >> 6] + WORDS * time;
  }
}
