package shunt.mapf.generate;

import java.util.Random;
import shunt.mapf.model.Grid;
import shunt.mapf.model.Instance;

/** The paper's warehouses: shelves five cells long, aisles one wide, and a margin at each side. */
public final class Warehouses {
  /** The free columns at the left, and at the right. */
  static final int MARGIN = 2;

  private static final int ROWS_PER_AISLE = 3;
  private static final int COLUMNS_PER_SHELF = 6;

  private Warehouses() {}

  /**
   * Returns an instance. The same arguments give the same one, and fewer agents give its first
   * agents.
   *
   * @throws IllegalArgumentException if the arguments allow none
   */
  public static Instance generate(
      int rows, int columns, Placement placement, int agents, long seed) {
    Placement.checkSize(rows, columns);
    if (rows % ROWS_PER_AISLE != 0 || columns < 9 || columns % COLUMNS_PER_SHELF != 3) {
      throw new IllegalArgumentException(
          "a warehouse has 3, 6, 9, ... rows and 9, 15, 21, ... columns, not "
              + rows
              + " and "
              + columns);
    }
    Grid grid =
        Grid.of(
            columns,
            rows,
            (x, y) ->
                y % ROWS_PER_AISLE == 1
                    || x < MARGIN
                    || x >= columns - MARGIN
                    || (x - MARGIN + 1) % COLUMNS_PER_SHELF == 0);
    return placement.populate(grid, agents, new Random(seed));
  }
}
