package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The nodes of one agent's diagram that are still alive: those on a path from start to goal that
 * the assignment allows. A node dies because a literal strikes it, or because it has lost all its
 * predecessors or all its successors. Each remembers which, so that {@link Explainer} can say why.
 */
final class Reach {
  /** What a method that can fail returns when it did not. */
  static final int NO_TIME = -1;

  private static final int KIND_SHIFT = 28;
  private static final int DEATH = 0;
  private static final int BAR_IN = 1;
  private static final int BAR_OUT = 2;
  private static final int PIN = 3;

  Diagram diagram;

  /** The true literal that asks for this path, and the level on which it was heard. */
  int premise;

  int level;

  /** By cell: its live nodes. */
  long[] alive = {};

  /** Of the dead nodes: those struck by a literal, and of the others those with no predecessor. */
  long[] struck = {};

  long[] orphaned = {};

  /** By node: the true literal that struck it. */
  int[] strikers = {};

  /** The nodes with an arc in or out that would swap with another agent's move. */
  long[] barredIn = {};

  long[] barredOut = {};

  /** By node, for a barred arc: the other agent's node variables before and after its move. */
  long[] barsIn = {};

  long[] barsOut = {};

  /** By time: the agent's true node variable, or 0. */
  int[] pins = {};

  /** Counts the changes that can break a path; undoing them breaks none. */
  long losses;

  /** Whether something was lost since the last {@link #settle}. */
  boolean unsettled;

  /** The times that are down to one node. */
  final IntArrayList narrowed = new IntArrayList();

  /** Cells and their dead nodes that have variables, with the rule by which they died. */
  final LongArrayList namedDeaths = new LongArrayList();

  /** A time that has no node left, or {@link #NO_TIME}. */
  int emptied = NO_TIME;

  int emptiedBy;
  long work;

  private final Variables variables;
  private long[] tallies = {};
  private final CellQueue forwards = new CellQueue();
  private final CellQueue backwards = new CellQueue();

  /** What to undo: a kind and a cell or time, then the bits. */
  private long[] log = new long[256];

  private int logSize;

  /** Pairs of a level and the log's size when it began. */
  private final IntArrayList marks = new IntArrayList();

  Reach(Variables variables, Diagram diagram) {
    this.variables = variables;
    this.diagram = diagram;
  }

  /** Starts afresh, with every node of a diagram alive. */
  void begin(Diagram next, int literal, int now) {
    diagram = next;
    premise = literal;
    level = now;
    int cells = next.cellCount;
    if (alive.length < cells) {
      alive = new long[cells + cells / 4];
      struck = new long[alive.length];
      orphaned = new long[alive.length];
      barredIn = new long[alive.length];
      barredOut = new long[alive.length];
      forwards.fit(alive.length);
      backwards.fit(alive.length);
    }
    if (strikers.length < next.nodeCount()) {
      strikers = new int[next.nodeCount() + next.nodeCount() / 4];
      barsIn = new long[strikers.length];
      barsOut = new long[strikers.length];
    }
    if (pins.length <= next.arrival) {
      pins = new int[2 * next.arrival + 1];
      tallies = new long[pins.length];
    }
    System.arraycopy(next.nodes, 0, alive, 0, cells);
    System.arraycopy(next.tallies, 0, tallies, 0, next.arrival + 1);
    Arrays.fill(barredIn, 0, cells, 0);
    Arrays.fill(barredOut, 0, cells, 0);
    Arrays.fill(pins, 0, next.arrival + 1, 0);
    logSize = 0;
    marks.clear();
    forget();
    for (int time = 0; time <= next.arrival; time++) {
      if (tallies[time] < 2 * Diagram.ONE_NODE) {
        narrowed.add(time);
      }
    }
    losses++;
    work += 20 + cells / 8 + next.arrival / 4;
  }

  /** Says on which decision level the next changes are made. */
  void mark(int now) {
    if (now > (marks.isEmpty() ? level : marks.getInt(marks.size() - 2))) {
      marks.add(now);
      marks.add(logSize);
    }
  }

  void rewind(int target) {
    if (unsettled) {
      forget();
    }
    while (!marks.isEmpty() && marks.getInt(marks.size() - 2) > target) {
      undo(marks.popInt());
      marks.popInt();
    }
  }

  private void forget() {
    forwards.clear();
    backwards.clear();
    narrowed.clear();
    namedDeaths.clear();
    emptied = NO_TIME;
    unsettled = false;
  }

  private void undo(int size) {
    work += (logSize - size) / 4;
    int[] bases = diagram.bases;
    while (logSize > size) {
      long bits = log[--logSize];
      int entry = (int) log[--logSize];
      int cell = entry & ((1 << KIND_SHIFT) - 1);
      if (entry == cell) {
        alive[cell] |= bits;
        for (int base = bases[cell]; bits != 0; bits &= bits - 1) {
          tallies[base + Long.numberOfTrailingZeros(bits)] += Diagram.ONE_NODE + cell;
        }
      } else if (entry >> KIND_SHIFT == PIN) {
        pins[cell] = 0;
      } else {
        (entry >> KIND_SHIFT == BAR_IN ? barredIn : barredOut)[cell] &= ~bits;
      }
    }
  }

  private void record(int kind, int cell, long bits) {
    if (logSize == log.length) {
      log = Arrays.copyOf(log, 2 * logSize);
    }
    log[logSize++] = ((long) kind << KIND_SHIFT) | cell;
    log[logSize++] = bits;
  }

  boolean isAlive(int cell, int time) {
    return cell != Diagram.NO_CELL && (alive[cell] & diagram.bit(cell, time)) != 0;
  }

  /** Returns the time of the first live node of a cell that has one. */
  int earliest(int cell) {
    return diagram.bases[cell] + Long.numberOfTrailingZeros(alive[cell]);
  }

  int latest(int cell) {
    return diagram.bases[cell] + Long.SIZE - 1 - Long.numberOfLeadingZeros(alive[cell]);
  }

  /** Returns the cell of a time's only node. */
  int soleCell(int time) {
    return (int) tallies[time];
  }

  void pin(int time, int variable) {
    pins[time] = variable;
    record(PIN, time, 0);
  }

  /** Kills nodes of a cell, as far as they are alive, because a literal is true. */
  void strike(int cell, long nodes, int literal, int rule) {
    long bits = nodes & alive[cell];
    if (bits != 0) {
      struck[cell] |= bits;
      for (long rest = bits; rest != 0; rest &= rest - 1) {
        strikers[diagram.firstNodes[cell] + Long.numberOfTrailingZeros(rest)] = literal;
      }
      kill(cell, bits, rule);
      forwards.add(cell);
      backwards.add(cell);
      alert(diagram.firstOut, diagram.arcsOut, cell, forwards);
      alert(diagram.firstIn, diagram.arcsIn, cell, backwards);
    }
  }

  /** Forbids the move that would swap with another agent's, given as its two node variables. */
  void bar(int before, int after) {
    int time = variables.times[before];
    int tail = diagram.cellAt(variables.places[after], time);
    if (!isAlive(tail, time)) {
      return;
    }
    int head = diagram.cellAt(variables.places[before], time + 1);
    if (!isAlive(head, time + 1)) {
      return;
    }
    long out = diagram.bit(tail, time);
    long in = diagram.bit(head, time + 1);
    // A second bar on one node means that two agents share another, which is found anyway.
    if ((barredOut[tail] & out) == 0 && (barredIn[head] & in) == 0) {
      long move = (long) before << 32 | after;
      barredOut[tail] |= out;
      barsOut[diagram.firstNodes[tail] + Long.numberOfTrailingZeros(out)] = move;
      record(BAR_OUT, tail, out);
      backwards.add(tail);
      barredIn[head] |= in;
      barsIn[diagram.firstNodes[head] + Long.numberOfTrailingZeros(in)] = move;
      record(BAR_IN, head, in);
      forwards.add(head);
      losses++;
    }
  }

  /** Returns those of a cell's nodes that may not be entered from this vertex. */
  long barredFrom(int cell, int vertex) {
    long found = 0;
    for (long bits = barredIn[cell]; bits != 0; bits &= bits - 1) {
      long move = barsIn[diagram.firstNodes[cell] + Long.numberOfTrailingZeros(bits)];
      found |= variables.places[(int) move] == vertex ? bits & -bits : 0;
    }
    return found;
  }

  /** Returns those of a cell's nodes that may not be left for this vertex. */
  long barredTo(int cell, int vertex) {
    long found = 0;
    for (long bits = barredOut[cell]; bits != 0; bits &= bits - 1) {
      long move = barsOut[diagram.firstNodes[cell] + Long.numberOfTrailingZeros(bits)];
      found |= variables.places[(int) (move >> 32)] == vertex ? bits & -bits : 0;
    }
    return found;
  }

  /**
   * Kills the nodes that are on no path any more, or stops at a time with no node. A node without
   * predecessors is no successor that anyone needs, and the reverse, so one pass each way does it.
   */
  void settle() {
    for (int cell; emptied == NO_TIME && (cell = forwards.takeLowest()) >= 0; ) {
      reviseForwards(cell);
    }
    for (int cell; emptied == NO_TIME && (cell = backwards.takeHighest()) >= 0; ) {
      reviseBackwards(cell);
    }
  }

  private void reviseForwards(int cell) {
    long before = alive[cell];
    long entered = cell == 0 ? 1 : 0;
    int[] arcs = diagram.arcsIn;
    boolean barred = (barredIn[cell] & before) != 0;
    for (int i = diagram.firstIn[cell], end = diagram.firstIn[cell + 1]; i < end; i++) {
      int tail = Diagram.cellOf(arcs[i]);
      long bits = Diagram.along(arcs[i], alive[tail]);
      entered |= barred ? bits & ~barredFrom(cell, diagram.vertices[tail]) : bits;
    }
    entered &= before;
    // The carry runs up through the live nodes above each entered one: the agent waits.
    long lost = before & ~(((entered + before) ^ before) | entered);
    work += 2;
    if (lost != 0) {
      struck[cell] &= ~lost;
      orphaned[cell] |= lost;
      kill(cell, lost, (barredIn[cell] & lost) != 0 ? Rule.SWAP : Rule.NO_PREDECESSOR);
      alert(diagram.firstOut, diagram.arcsOut, cell, forwards);
    }
  }

  private void reviseBackwards(int cell) {
    long before = alive[cell];
    long left = cell == diagram.endCell ? diagram.bit(cell, diagram.arrival) : 0;
    int[] arcs = diagram.arcsOut;
    boolean barred = (barredOut[cell] & before) != 0;
    for (int i = diagram.firstOut[cell], end = diagram.firstOut[cell + 1]; i < end; i++) {
      int head = Diagram.cellOf(arcs[i]);
      long bits = Diagram.against(arcs[i], alive[head]);
      left |= barred ? bits & ~barredTo(cell, diagram.vertices[head]) : bits;
    }
    long kept = before;
    while ((kept & ~(left | kept >>> 1)) != 0) {
      kept &= left | kept >>> 1;
    }
    long lost = before & ~kept;
    work += 2;
    if (lost != 0) {
      struck[cell] &= ~lost;
      orphaned[cell] &= ~lost;
      kill(cell, lost, (barredOut[cell] & lost) != 0 ? Rule.SWAP : Rule.NO_SUCCESSOR);
      alert(diagram.firstIn, diagram.arcsIn, cell, backwards);
    }
  }

  private void alert(int[] firsts, int[] arcs, int cell, CellQueue queue) {
    for (int i = firsts[cell], end = firsts[cell + 1]; i < end; i++) {
      if (alive[Diagram.cellOf(arcs[i])] != 0) {
        queue.add(Diagram.cellOf(arcs[i]));
      }
    }
  }

  private void kill(int cell, long nodes, int rule) {
    alive[cell] &= ~nodes;
    record(DEATH, cell, nodes);
    losses++;
    work += 2;
    if ((diagram.named[cell] & nodes) != 0) {
      namedDeaths.add((long) rule << 32 | cell);
      namedDeaths.add(diagram.named[cell] & nodes);
    }
    int base = diagram.bases[cell];
    for (long bits = nodes; bits != 0; bits &= bits - 1) {
      int time = base + Long.numberOfTrailingZeros(bits);
      long tally = tallies[time] -= Diagram.ONE_NODE + cell;
      if (tally < 2 * Diagram.ONE_NODE) {
        narrow(time, tally, rule);
      }
    }
  }

  private void narrow(int time, long tally, int rule) {
    if (tally != 0) {
      narrowed.add(time);
    } else if (emptied == NO_TIME) {
      emptied = time;
      emptiedBy = rule;
    }
  }
}
