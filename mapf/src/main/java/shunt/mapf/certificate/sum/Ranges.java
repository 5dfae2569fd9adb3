package shunt.mapf.certificate.sum;

import java.util.Arrays;
import java.util.BitSet;
import shunt.mapf.model.DelayCore;

/**
 * What an argument knows at one point. It supposes a plan in which the delays of the agents in its
 * <i>scope</i> total less than the <i>goal</i>, and has shown that each delay then lies in a range.
 * It is <i>closed</i> once that is absurd.
 */
final class Ranges {
  /** Beyond every delay that a certificate can name. */
  static final long NO_LIMIT = Long.MAX_VALUE;

  final long[] low;
  final long[] high;
  final BitSet scope;
  long goal;
  private boolean absurd;

  /** Starts with every agent in the scope, and nothing known. */
  Ranges(int agentCount, long goal) {
    low = new long[agentCount];
    high = new long[agentCount];
    Arrays.fill(high, NO_LIMIT);
    scope = new BitSet();
    scope.set(0, agentCount);
    this.goal = goal;
  }

  /** Starts a proof within another, with all that the outer one knows. */
  Ranges(Ranges outer, BitSet scope, long goal) {
    low = outer.low.clone();
    high = outer.high.clone();
    this.scope = (BitSet) scope.clone();
    this.goal = goal;
  }

  void narrow(int agent, long least, long most) {
    low[agent] = Math.max(low[agent], least);
    high[agent] = Math.min(high[agent], most);
    absurd |= low[agent] > high[agent];
  }

  void close() {
    absurd = true;
  }

  boolean isClosed() {
    return absurd || totalOfLows() >= goal;
  }

  long totalOfLows() {
    long total = 0;
    for (int agent = scope.nextSetBit(0); agent >= 0; agent = scope.nextSetBit(agent + 1)) {
      total = Math.addExact(total, low[agent]);
    }
    return total;
  }

  /** Returns whether a member of a core can still exceed its delay. */
  boolean isOpen(DelayCore.Member member) {
    return high[member.agent()] > member.delay();
  }
}
