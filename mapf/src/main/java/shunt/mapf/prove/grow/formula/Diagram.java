package shunt.mapf.prove.grow.formula;

/**
 * Every node, a vertex at a time, that one agent can visit within one delay. A cell holds up to 64
 * nodes of one vertex as the bits of a word: bit i is the time {@code base + i}. Cells are in order
 * of their base, so those that can have a node at one time are a range.
 */
final class Diagram {
  static final int NO_CELL = -1;
  static final int WORD = Long.SIZE;

  /** A time's tally is its count of nodes in these units, plus the sum of their cells. */
  static final long ONE_NODE = 1L << 40;

  private static final int SHIFT_BITS = 7;

  final int agent;
  final int delay;

  /**
   * Where the agent ends: its goal or, if it vanishes, a vertex past the last that means "gone".
   */
  final int end;

  /** The time from which the agent is at its end. */
  final int arrival;

  final int cellCount;
  final int[] vertices;
  final int[] bases;

  /** For each cell: how many steps after its base the last node of its vertex comes. */
  final int[] spans;

  /** For each cell: its nodes. */
  final long[] nodes;

  /** For each cell: the number of its first node, for tables by node. */
  final int[] firstNodes;

  /** For each time up to one past the arrival: the first cell whose base is no earlier. */
  final int[] firstCells;

  final long[] tallies;

  /** For each cell: the nodes that have a variable, as far as {@link #variablesSeen} goes. */
  final long[] named;

  int variablesSeen;

  /** Each cell's arcs in and out. Waiting within one cell is no arc. */
  int[] firstIn = {};

  int[] arcsIn = {};
  int[] firstOut = {};
  int[] arcsOut = {};

  /** The cell of the last node. */
  final int endCell;

  /** Open addressing by vertex, of each cell plus one. */
  private final int[] table;

  private final int hashShift;

  /** Takes over the arrays of the cells. The arcs are still to be set. */
  Diagram(int agent, int delay, int end, int arrival, int[] vertices, int[] bases, int[] spans) {
    this.agent = agent;
    this.delay = delay;
    this.end = end;
    this.arrival = arrival;
    this.vertices = vertices;
    this.bases = bases;
    this.spans = spans;
    cellCount = vertices.length;
    nodes = new long[cellCount];
    named = new long[cellCount];
    firstNodes = new int[cellCount + 1];
    firstCells = new int[arrival + 2];
    tallies = new long[arrival + 2];
    hashShift = Integer.numberOfLeadingZeros(cellCount) - 1;
    table = new int[1 << (Integer.SIZE - hashShift)];
    for (int cell = 0; cell < cellCount; cell++) {
      index(cell);
    }
    for (int time = 1; time <= arrival + 1; time++) {
      firstCells[time] += firstCells[time - 1];
      tallies[time] += tallies[time - 1];
    }
    endCell = cellAt(end, arrival);
  }

  private void index(int cell) {
    int length = Math.min(WORD, spans[cell] + 1);
    nodes[cell] = lowBits(length);
    firstNodes[cell + 1] = firstNodes[cell] + length;
    firstCells[bases[cell] + 1]++;
    tallies[bases[cell]] += ONE_NODE + cell;
    tallies[bases[cell] + length] -= ONE_NODE + cell;
    int slot = slotOf(vertices[cell]);
    while (table[slot] != 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = cell + 1;
  }

  private int slotOf(int vertex) {
    return (vertex * 0x9E3779B9) >>> hashShift;
  }

  /** Returns the cell that has this node, or {@link #NO_CELL}. */
  int cellAt(int vertex, int time) {
    int cell = cellFrom(vertex, time);
    return cell != NO_CELL && bases[cell] <= time ? cell : NO_CELL;
  }

  /** Returns the first cell of a vertex that has a node at this time or later, or none. */
  int cellFrom(int vertex, int time) {
    for (int slot = slotOf(vertex); table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
      int cell = table[slot] - 1;
      if (vertices[cell] == vertex && time - bases[cell] <= Math.min(spans[cell], WORD - 1)) {
        return cell;
      }
    }
    return NO_CELL;
  }

  /** Returns the first cell that can have a node at this time. */
  int firstCellAt(int time) {
    return firstCells[Math.max(0, time - Math.min(delay, WORD - 1))];
  }

  /** Returns the cell after the last that can have a node at this time. */
  int endCellAt(int time) {
    return firstCells[time + 1];
  }

  /** Returns the bit of a time that lies within 64 steps from the cell's base. */
  long bit(int cell, int time) {
    return 1L << (time - bases[cell]);
  }

  /** Returns the number of a node, for tables by node. */
  int node(int cell, int time) {
    return firstNodes[cell] + time - bases[cell];
  }

  /** Returns whether a later cell has the same vertex. */
  boolean hasSequel(int cell) {
    return spans[cell] >= WORD;
  }

  /** Returns the least delay of a path through a node. */
  int delayAt(int cell, int time) {
    return delay - (bases[cell] + spans[cell] - time);
  }

  int nodeCount() {
    return firstNodes[cellCount];
  }

  /** Returns a word whose lowest bits are set, as many as asked for or as there are. */
  static long lowBits(int count) {
    return count <= 0 ? 0 : count >= WORD ? -1L : (1L << count) - 1;
  }

  /** Packs the other end of an arc, and what must be added to a tail's bit to get the head's. */
  static int arc(int cell, int shift) {
    return cell << SHIFT_BITS | (shift + WORD);
  }

  static int cellOf(int arc) {
    return arc >>> SHIFT_BITS;
  }

  /** Returns the head's nodes that these nodes of the tail lead to. */
  static long along(int arc, long bits) {
    int shift = (arc & ((1 << SHIFT_BITS) - 1)) - WORD;
    return shift >= 0 ? bits << shift : bits >>> -shift;
  }

  /** Returns the tail's nodes that lead to these nodes of the head. */
  static long against(int arc, long bits) {
    int shift = (arc & ((1 << SHIFT_BITS) - 1)) - WORD;
    return shift >= 0 ? bits >>> shift : bits << -shift;
  }
}
