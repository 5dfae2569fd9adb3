package shunt.mapf.prove.cores;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The cores of one problem in the order they were found. Searches on several threads share it. */
public final class CorePool {
  private final List<Core> cores = new ArrayList<>();
  private final BitSet superseded = new BitSet();

  public synchronized void add(Core core) {
    for (int i = 0; i < cores.size(); i++) {
      if (!superseded.get(i) && core.implies(cores.get(i))) {
        superseded.set(i);
      }
    }
    cores.add(core);
  }

  /**
   * Appends the cores after the first {@code seen}, but for those that a later one implies, and
   * returns how many have now been seen.
   */
  public synchronized int copyAfter(int seen, List<Core> into) {
    for (int i = superseded.nextClearBit(seen);
        i < cores.size();
        i = superseded.nextClearBit(i + 1)) {
      into.add(cores.get(i));
    }
    return cores.size();
  }
}
