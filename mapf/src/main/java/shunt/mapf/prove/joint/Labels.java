package shunt.mapf.prove.joint;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * The ways in which a search has reached joint states. A state keeps its best way, and under a
 * deadline also each dearer one that is earlier.
 */
final class Labels {
  static final int NONE = -1;

  private static final int PARENT = 0;
  private static final int TIME = 1;
  private static final int RANK = 2;
  private static final int SIBLING = 3;
  private static final int FIELDS = 4;
  private static final int BEATEN = Integer.MAX_VALUE;

  private final boolean timed;

  /**
   * An open hash table of pairs: a state, and the rank and number plus one of its newest label.
   * Most ways to a state are no better than that, and one cache line tells so.
   */
  private long[] newest = new long[256];

  private int stateCount;
  private long[] states = new long[64];
  private int[] fields = new int[64 * FIELDS];
  private int count;

  Labels(boolean timed) {
    this.timed = timed;
  }

  /** Returns a new label, or {@link #NONE} if the state has one as good. A lower rank is better. */
  int add(long state, int parent, int time, int rank) {
    int slot = slotOf(state);
    int first = (int) newest[slot + 1] - 1;
    if (!timed && first != NONE && newest[slot + 1] >> Integer.SIZE <= rank) {
      return NONE;
    }
    for (int old = first; old != NONE; old = fields[old * FIELDS + SIBLING]) {
      if (rank(old) <= rank && (!timed || time(old) <= time)) {
        return NONE;
      }
      if (rank <= rank(old) && (!timed || time <= time(old))) {
        fields[old * FIELDS + RANK] = BEATEN;
      }
    }
    if (count == states.length) {
      states = Arrays.copyOf(states, 2 * count);
      fields = Arrays.copyOf(fields, 2 * count * FIELDS);
    }
    states[count] = state;
    fields[count * FIELDS + PARENT] = parent;
    fields[count * FIELDS + TIME] = time;
    fields[count * FIELDS + RANK] = rank;
    fields[count * FIELDS + SIBLING] = first;
    newest[slot] = state;
    newest[slot + 1] = (long) rank << Integer.SIZE | (count + 1);
    if (first == NONE && ++stateCount > newest.length / 3) {
      widen();
    }
    return count++;
  }

  private int slotOf(long state) {
    int mask = newest.length - 2;
    int slot = (int) HashCommon.mix(state) & mask;
    while (newest[slot] != state && newest[slot + 1] != 0) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void widen() {
    long[] old = newest;
    newest = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i + 1] != 0) {
        System.arraycopy(old, i, newest, slotOf(old[i]), 2);
      }
    }
  }

  int count() {
    return count;
  }

  long state(int label) {
    return states[label];
  }

  int parent(int label) {
    return fields[label * FIELDS + PARENT];
  }

  int time(int label) {
    return fields[label * FIELDS + TIME];
  }

  int rank(int label) {
    return fields[label * FIELDS + RANK];
  }

  boolean isBeaten(int label) {
    return rank(label) == BEATEN;
  }
}
