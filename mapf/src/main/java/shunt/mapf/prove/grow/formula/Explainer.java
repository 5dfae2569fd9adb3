package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * Says why nodes are dead. It walks from them through the dead, against the way that death spread,
 * and collects the literals at which the walk ends: a cut between them and the start or the goal.
 */
final class Explainer {

  private final Variables variables;

  /** By cell: the nodes that this walk has met, and those of them still to be followed. */
  private long[] met = {};

  private long[] waiting = {};
  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList stack = new IntArrayList();

  /** By variable: the number of the last walk that cited it. */
  private int[] citations = {};

  private int walk;
  private int before;
  long work;

  Explainer(Variables variables) {
    this.variables = variables;
  }

  /** Explains the death of one node, by literals before this position of the trail. */
  void explainNode(Reach reach, int cell, int time, int position, IntArrayList causes) {
    begin(reach, position);
    meet(cell, reach.diagram.bit(cell, time));
    finish(reach, causes);
  }

  /** Explains the death of the nodes of one time whose vertices pass a test. */
  void explainTime(Reach reach, int time, IntPredicate asked, int position, IntArrayList causes) {
    begin(reach, position);
    cite(reach.premise, causes);
    Diagram diagram = reach.diagram;
    for (int cell = diagram.firstCellAt(time); cell < diagram.endCellAt(time); cell++) {
      if (asked.test(diagram.vertices[cell])) {
        meet(cell, diagram.nodes[cell] & diagram.bit(cell, time));
      }
    }
    finish(reach, causes);
  }

  /**
   * Explains why a search that began with the live nodes of one time reached no more than these.
   */
  void explainSearch(Reach reach, int from, long[] reached, IntArrayList causes) {
    begin(reach, Integer.MAX_VALUE);
    cite(reach.premise, causes);
    Diagram diagram = reach.diagram;
    long[] alive = reach.alive;
    for (int cell = diagram.firstCellAt(from); cell < diagram.endCellAt(from); cell++) {
      meet(cell, diagram.nodes[cell] & diagram.bit(cell, from) & ~alive[cell]);
    }
    for (int cell = diagram.firstCellAt(from); cell < diagram.cellCount; cell++) {
      long nodes = reached[cell];
      if (nodes != 0) {
        citeBars(nodes & reach.barredOut[cell], reach.barsOut, diagram.firstNodes[cell], causes);
        meet(cell, nodes << 1 & diagram.nodes[cell] & ~alive[cell]);
        for (int i = diagram.firstOut[cell]; i < diagram.firstOut[cell + 1]; i++) {
          int head = Diagram.cellOf(diagram.arcsOut[i]);
          meet(head, Diagram.along(diagram.arcsOut[i], nodes) & diagram.nodes[head] & ~alive[head]);
        }
      }
    }
    work += diagram.cellCount;
    finish(reach, causes);
  }

  private void begin(Reach reach, int position) {
    before = position;
    if (met.length < reach.diagram.cellCount) {
      met = new long[reach.alive.length];
      waiting = new long[met.length];
    }
    if (citations.length < variables.kinds.length || walk == Integer.MAX_VALUE) {
      citations = new int[variables.kinds.length];
      walk = 0;
    }
    walk++;
  }

  private void meet(int cell, long nodes) {
    long fresh = nodes & ~met[cell];
    if (fresh != 0) {
      if (met[cell] == 0) {
        touched.add(cell);
      }
      if (waiting[cell] == 0) {
        stack.add(cell);
      }
      met[cell] |= fresh;
      waiting[cell] |= fresh;
    }
  }

  private void finish(Reach reach, IntArrayList causes) {
    for (int next = 0; next < stack.size(); next++) {
      int cell = stack.getInt(next);
      long nodes = waiting[cell];
      waiting[cell] = 0;
      follow(reach, cell, nodes, causes);
    }
    work += 5 + 4L * stack.size();
    stack.clear();
    while (!touched.isEmpty()) {
      met[touched.popInt()] = 0;
    }
  }

  private void follow(Reach reach, int cell, long dead, IntArrayList causes) {
    Diagram diagram = reach.diagram;
    long nodes = citePins(reach, cell, dead, causes);
    int firstNode = diagram.firstNodes[cell];
    for (long bits = nodes & reach.struck[cell]; bits != 0; bits &= bits - 1) {
      cite(reach.strikers[firstNode + Long.numberOfTrailingZeros(bits)], causes);
    }
    long orphans = nodes & ~reach.struck[cell] & reach.orphaned[cell];
    if (orphans != 0) {
      citeBars(orphans & reach.barredIn[cell], reach.barsIn, firstNode, causes);
      meet(cell, orphans >>> 1);
      for (int i = diagram.firstIn[cell]; i < diagram.firstIn[cell + 1]; i++) {
        int tail = Diagram.cellOf(diagram.arcsIn[i]);
        long open = orphans & ~reach.barredFrom(cell, diagram.vertices[tail]);
        meet(tail, Diagram.against(diagram.arcsIn[i], open) & diagram.nodes[tail]);
      }
    }
    long deadEnds = nodes & ~reach.struck[cell] & ~reach.orphaned[cell];
    if (deadEnds != 0) {
      // Only the delay keeps the agent from the successors that the diagram lacks.
      cite(reach.premise, causes);
      citeBars(deadEnds & reach.barredOut[cell], reach.barsOut, firstNode, causes);
      meet(cell, deadEnds << 1 & diagram.nodes[cell]);
      for (int i = diagram.firstOut[cell]; i < diagram.firstOut[cell + 1]; i++) {
        int head = Diagram.cellOf(diagram.arcsOut[i]);
        long open = deadEnds & ~reach.barredTo(cell, diagram.vertices[head]);
        meet(head, Diagram.along(diagram.arcsOut[i], open) & diagram.nodes[head]);
      }
    }
  }

  /** Cites the earlier pins that hold the agent elsewhere, and returns the nodes that have none. */
  private long citePins(Reach reach, int cell, long nodes, IntArrayList causes) {
    long rest = nodes;
    for (long bits = nodes; bits != 0; bits &= bits - 1) {
      int pin = reach.pins[reach.diagram.bases[cell] + Long.numberOfTrailingZeros(bits)];
      if (pin != 0
          && variables.positions[pin] < before
          && variables.places[pin] != reach.diagram.vertices[cell]) {
        cite(pin, causes);
        rest &= ~(bits & -bits);
      }
    }
    return rest;
  }

  private void citeBars(long nodes, long[] moves, int firstNode, IntArrayList causes) {
    for (long bits = nodes; bits != 0; bits &= bits - 1) {
      long move = moves[firstNode + Long.numberOfTrailingZeros(bits)];
      cite((int) (move >> 32), causes);
      cite((int) move, causes);
    }
  }

  private void cite(int literal, IntArrayList causes) {
    if (citations[Math.abs(literal)] != walk) {
      citations[Math.abs(literal)] = walk;
      causes.add(literal);
    }
  }
}
