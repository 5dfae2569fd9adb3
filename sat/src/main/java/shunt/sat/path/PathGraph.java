package shunt.sat.path;

import shunt.sat.store.Capacity;

/** The cells, arcs and layers of one layered path. */
public final class PathGraph {
  static final int NO_CELL = -1;

  /**
   * For each cell its arcs in, then its arcs out by rising step. A list is the position of its end,
   * then pairs of the other cell and the step, then room for the arcs to come.
   */
  int[] arcs = new int[64];

  /** For each layer: the literal of its first node, its number of nodes, and its beyond literal. */
  int[] firstNodes = new int[4];

  int[] sizes = new int[4];
  int[] beyonds = new int[4];
  int lastLayer = -1;
  int endCell = NO_CELL;

  /** The position of each list, and last that of the free space. */
  private int[] lists = new int[16];

  private int cells;

  int cellCount() {
    return cells;
  }

  int node(int cell, int layer) {
    return firstNodes[layer] + 2 * cell;
  }

  int arcsIn(int cell) {
    return lists[2 * cell];
  }

  int arcsOut(int cell) {
    return lists[2 * cell + 1];
  }

  boolean hasAllArcsOut(int cell) {
    return arcs[arcsOut(cell)] == lists[2 * cell + 2];
  }

  public void addCell(int arcsIn, int arcsOut, boolean mayEnd) {
    int in = lists[2 * cells];
    arcs = Capacity.ensure(arcs, in + 2L * (arcsIn + arcsOut + 1));
    lists = Capacity.ensure(lists, 2L * cells + 3);
    int out = in + 1 + 2 * arcsIn;
    arcs[in] = in + 1;
    arcs[out] = out + 1;
    lists[2 * cells + 1] = out;
    lists[2 * cells + 2] = out + 1 + 2 * arcsOut;
    endCell = mayEnd ? cells : endCell;
    cells++;
  }

  public void addArc(int tail, int head, int step) {
    insert(2 * head, tail, step);
    insert(2 * tail + 1, head, step);
  }

  private void insert(int number, int cell, int step) {
    int list = lists[number];
    int position = arcs[list];
    if (position == lists[number + 1]) {
      throw new IllegalStateException("a cell has more arcs than it announced");
    }
    arcs[list] += 2;
    for (; position > list + 1 && arcs[position - 1] > step; position -= 2) {
      arcs[position] = arcs[position - 2];
      arcs[position + 1] = arcs[position - 1];
    }
    arcs[position] = cell;
    arcs[position + 1] = step;
  }

  public void addLayer(int firstNode, int beyond) {
    lastLayer++;
    firstNodes = Capacity.ensure(firstNodes, lastLayer + 1L);
    sizes = Capacity.ensure(sizes, lastLayer + 1L);
    beyonds = Capacity.ensure(beyonds, lastLayer + 1L);
    firstNodes[lastLayer] = firstNode;
    sizes[lastLayer] = cells;
    beyonds[lastLayer] = beyond;
  }
}
