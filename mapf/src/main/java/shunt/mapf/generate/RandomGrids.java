package shunt.mapf.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** Grids with obstacles in random cells, as in the paper's sets AG and OBS. */
public final class RandomGrids {
  private RandomGrids() {}

  /**
   * Returns an instance in which each agent can reach its goal. The same arguments give the same
   * one, and fewer agents give its first agents.
   *
   * @throws IllegalArgumentException if the arguments allow none
   */
  public static Instance generate(
      int rows, int columns, double obstaclePercent, int agents, long seed) {
    Placement.checkSize(rows, columns);
    if (!(obstaclePercent >= 0 && obstaclePercent <= 100)) {
      throw new IllegalArgumentException("obstacles must be from 0 to 100 percent");
    }
    Random random = new Random(seed);
    IntArrayList cells = Placement.shuffled(IntStream.range(0, rows * columns), random);
    BitSet blocked = new BitSet();
    for (long i = Math.round(cells.size() * obstaclePercent / 100); i > 0; i--) {
      blocked.set(cells.popInt());
    }
    Grid grid = Grid.of(columns, rows, (x, y) -> !blocked.get(y * columns + x));
    return Placement.ANYWHERE.populate(grid, agents, random);
  }
}
