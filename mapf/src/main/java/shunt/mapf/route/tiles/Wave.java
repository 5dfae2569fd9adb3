package shunt.mapf.route.tiles;

import java.util.Arrays;

/**
 * The cells that one agent can be on at each time, found breadth first with a few word operations
 * for each tile. A tile is dropped once it is too far from the goal for the time that is left.
 */
final class Wave {
  private static final long WEST_EDGE = 0x0101010101010101L;
  private static final long EAST_EDGE = WEST_EDGE << 7;

  private final Tiling tiling;
  private final Occupancy occupancy;

  /** The layer of time t is the entries from {@code starts[t]} up to {@code starts[t + 1]}. */
  private final int[] starts;

  private int[] tiles = {};
  private long[] cells = {};

  /** The cells of each tile that the next layer may have, and the tiles that have any. */
  private final long[] offered;

  private final int[] touched;

  Wave(Tiling tiling, Occupancy occupancy) {
    this.tiling = tiling;
    this.occupancy = occupancy;
    starts = new int[occupancy.horizon + 2];
    offered = new long[tiling.open.length];
    touched = new int[offered.length + 1];
    makeRoom(0);
  }

  void begin(int cell, int time) {
    tiles[0] = cell >> 6;
    cells[0] = 1L << cell;
    starts[time] = 0;
    starts[time + 1] = 1;
  }

  /** Returns the number of entries up to and with the layer of this time. */
  int size(int time) {
    return starts[time + 1];
  }

  /** Returns a tile's cells that the agent can be on at this time. */
  long reached(int tile, int time) {
    for (int entry = starts[time]; entry < starts[time + 1]; entry++) {
      if (tiles[entry] == tile) {
        return cells[entry];
      }
    }
    return 0;
  }

  /** Makes the layer of this time, with {@code left} steps to go, and says if it has any cell. */
  boolean advance(int agent, int time, int left) {
    int count = spread(time);
    int size = starts[time];
    makeRoom(size + count);
    char[] nearest = tiling.nearest(agent);
    long[] words = occupancy.words;
    int margin = Occupancy.WORDS * occupancy.margin;
    for (int i = 0; i < count; i++) {
      int tile = touched[i];
      long open = offered[tile] & tiling.open[tile];
      offered[tile] = 0;
      int distance = nearest[tile];
      if (distance == 0 && open != 0) {
        distance = tiling.measure(agent, tile);
      }
      int at = occupancy.offsets[tile] + Occupancy.WORDS * time;
      long free = open & ~(words[at - margin] | words[at] | words[at + margin]);
      tiles[size] = tile;
      cells[size] = free;
      size += isSet(free) & (distance - left - 2) >>> 31;
    }
    starts[time + 1] = size;
    return size > starts[time];
  }

  /** Offers every wait and every move that is no swap, and returns the number of tiles touched. */
  private int spread(int time) {
    long[] words = occupancy.words;
    int width = tiling.width;
    int count = 0;
    for (int entry = starts[time - 1]; entry < starts[time]; entry++) {
      int tile = tiles[entry];
      long here = cells[entry];
      int at = occupancy.offsets[tile] + Occupancy.WORDS * time;
      long vertical = words[at] & words[at + 1];
      long horizontal = words[at] ^ vertical;
      long backward = words[at + 2];
      long east = here & ~(horizontal & ~backward);
      long west = here & ~(horizontal & backward);
      long south = here & ~(vertical & ~backward);
      long north = here & ~(vertical & backward);
      long within = (east & ~EAST_EDGE) << 1 | (west & ~WEST_EDGE) >>> 1 | south << 8 | north >>> 8;
      count = offer(tile, here | within, count);
      count = offer(tile + 1, (east & EAST_EDGE) >>> 7, count);
      count = offer(tile - 1, (west & WEST_EDGE) << 7, count);
      count = offer(tile + width, south >>> 56, count);
      count = offer(tile - width, north << 56, count);
    }
    return count;
  }

  /** Without branches, which would follow no pattern. */
  private int offer(int tile, long more, int count) {
    long before = offered[tile];
    offered[tile] = before | more;
    touched[count] = tile;
    return count + (isSet(more) & ~isSet(before));
  }

  private static int isSet(long word) {
    return (int) ((word | -word) >>> 63);
  }

  private void makeRoom(int size) {
    if (size >= tiles.length) {
      tiles = Arrays.copyOf(tiles, 2 * size + 64);
      cells = Arrays.copyOf(cells, tiles.length);
    }
  }
}
