package shunt.mapf.prove.paper.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongConsumer;
import shunt.mapf.prove.paper.amo.AtMostOneEncoder;
import shunt.sat.ClauseSink;

/** The encoders' pen: writes to a sink without allocating, and reports the work as it goes. */
final class Constraints {
  /** The work, in the engine's ticks, of writing one literal or variable. */
  private static final int WORK_PER_ITEM = 2;

  private static final int WORK_PER_REPORT = 20_000;

  private final ClauseSink sink;
  private final AtMostOneEncoder atMostOne;
  private final LongConsumer meter;
  private final int[] shortClause = new int[3];
  private final IntArrayList collected = new IntArrayList();
  private long unreported;

  Constraints(ClauseSink sink, AtMostOneEncoder atMostOne, LongConsumer meter) {
    this.sink = sink;
    this.atMostOne = atMostOne;
    this.meter = meter;
  }

  void family(String name) {
    sink.family(name);
  }

  int[] variables(int count) {
    int[] variables = new int[count];
    for (int i = 0; i < count; i++) {
      variables[i] = variable();
    }
    return variables;
  }

  int variable() {
    account(1);
    return sink.newVariable();
  }

  void add(int a) {
    shortClause[0] = a;
    write(shortClause, 1);
  }

  void add(int a, int b) {
    shortClause[0] = a;
    shortClause[1] = b;
    write(shortClause, 2);
  }

  void add(int a, int b, int c) {
    shortClause[0] = a;
    shortClause[1] = b;
    shortClause[2] = c;
    write(shortClause, 3);
  }

  /** Adds a literal to the constraint that a method below ends; skips one that does not exist. */
  void collect(int literal) {
    if (literal != Positions.ABSENT) {
      collected.add(literal);
    }
  }

  void endAtLeastOne() {
    write(collected.elements(), collected.size());
    collected.clear();
  }

  void endAtMostOne() {
    if (collected.size() > 1) {
      atMostOne.write(sink, collected.toIntArray());
    }
    account(collected.size());
    collected.clear();
  }

  void endExactlyOne() {
    write(collected.elements(), collected.size());
    endAtMostOne();
  }

  /** Counts items that were written or only looked at. */
  void account(int items) {
    unreported += (long) WORK_PER_ITEM * items;
    if (unreported >= WORK_PER_REPORT) {
      meter.accept(unreported);
      unreported = 0;
    }
  }

  private void write(int[] literals, int size) {
    sink.addClause(literals, size);
    account(size);
  }
}
