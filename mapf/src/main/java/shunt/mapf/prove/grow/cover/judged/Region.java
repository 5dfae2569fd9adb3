package shunt.mapf.prove.grow.cover.judged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import shunt.mapf.prove.cores.Core;
import shunt.mapf.prove.cores.CorePool;

/**
 * A node of the search: a range of delays for each agent, and the cores that the least of them do
 * not meet. A member of a core is open while its agent's range reaches beyond its delay.
 */
final class Region {
  final int[] low;
  final int[] high;
  Core[] cores = {};

  /** For each core, its multiplier in the {@link Relaxation}; a child starts from its parent's. */
  int[] prices = {};

  int size;

  /** The agents whose low is one best answer to a part that was solved alone, and no true bound. */
  private BitSet settled = new BitSet();

  private int coresSeen;

  Region(int[] low, int[] high) {
    this.low = low;
    this.high = high;
  }

  /** Returns a region with the same ranges and no core. */
  Region emptyCopy() {
    Region copy = new Region(low.clone(), high.clone());
    copy.settled = settled;
    copy.coresSeen = coresSeen;
    return copy;
  }

  /** Returns the share in which the branch has this answer, and keeps the rest. */
  Region splitOff(Branch branch, boolean keepsWithin) {
    Region copy = emptyCopy();
    copy.cores = Arrays.copyOf(cores, size);
    copy.prices = Arrays.copyOf(prices, size);
    copy.size = size;
    (keepsWithin ? copy : this).high[branch.agent()] = branch.delay();
    (keepsWithin ? this : copy).low[branch.agent()] = branch.delay() + 1;
    return copy;
  }

  /** Takes the delays with which another part's agents were solved, and all settled before. */
  void settle(int[] delays, BitSet agents, Region solved) {
    System.arraycopy(delays, 0, low, 0, low.length);
    settled = (BitSet) solved.settled.clone();
    settled.or(agents);
  }

  void add(Core core, int price) {
    if (size == cores.length) {
      cores = Arrays.copyOf(cores, size + size / 2 + 4);
      prices = Arrays.copyOf(prices, cores.length);
    }
    cores[size] = core;
    prices[size++] = price;
  }

  /** Takes in the pool's new cores, or returns false if one calls a settled agent into question. */
  boolean catchUp(CorePool pool) {
    List<Core> news = new ArrayList<>();
    coresSeen = pool.copyAfter(coresSeen, news);
    for (Core core : news) {
      if (!core.isMetBy(low)) {
        for (int member = 0; member < core.size(); member++) {
          if (settled.get(core.agent(member))) {
            return false;
          }
        }
        add(core, 0);
      }
    }
    return true;
  }

  boolean isOpen(Core core, int member) {
    return high[core.agent(member)] > core.delay(member);
  }

  /** Meets each core that has one open member and drops those met. False if one has none. */
  boolean propagate() {
    for (boolean raised = true; raised; ) {
      raised = false;
      int kept = 0;
      for (int i = 0; i < size; i++) {
        Core core = cores[i];
        if (core.isMetBy(low)) {
          continue;
        }
        int open = 0;
        int last = 0;
        for (int member = 0; member < core.size() && open < 2; member++) {
          if (isOpen(core, member)) {
            open++;
            last = member;
          }
        }
        if (open == 0) {
          return false;
        } else if (open == 1) {
          low[core.agent(last)] = core.delay(last) + 1;
          raised = true;
        } else {
          cores[kept] = core;
          prices[kept++] = prices[i];
        }
      }
      size = kept;
    }
    return true;
  }

  static long total(int[] delays) {
    long total = 0;
    for (int delay : delays) {
      total += delay;
    }
    return total;
  }
}
