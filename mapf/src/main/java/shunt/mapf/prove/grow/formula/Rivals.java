package shunt.mapf.prove.grow.formula;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses when a {@link PairSearch} is worth its work. The work of each conflict is credited to the
 * pairs of agents that met in it. A search that finds nothing uses up credit, and a refutation
 * earns more, so searches that do not pay take only a share of the time.
 */
final class Rivals {
  private static final int MOST_DUE = 16;
  private static final int FIRST_COST = 3000;
  private static final double FADING = 0.98;

  /** Two agents, and what their last search cost. */
  static final class Pair {
    final int first;
    final int second;
    private long cost = FIRST_COST;
    private long credit;
    private boolean due;
    private boolean met;

    /** Tells whether either agent has lost nodes since the last search. */
    private long losses;

    private Pair(int first, int second) {
      this.first = first;
      this.second = second;
    }

    /** Returns the work after which the next search gives up. */
    long effort() {
      return 3 * Math.max(cost, FIRST_COST);
    }
  }

  private final Presence presence;
  private final Long2ObjectOpenHashMap<Pair> pairs = new Long2ObjectOpenHashMap<>();
  private final List<Pair> met = new ArrayList<>();
  private final List<Pair> due = new ArrayList<>();
  private final double leastShare;
  private long creditedUpTo;

  /** Sums that fade with each search. They begin as if a third had paid. */
  private double refutingWork = 1e5;

  private double searchWork = 3e5;

  int refutations;

  Rivals(Presence presence, double leastShare) {
    this.leastShare = leastShare;
    this.presence = presence;
  }

  /** Hears that one agent was in another's way in the conflict at hand. */
  void meet(int one, int other) {
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    Pair pair = pairs.get((long) first << 32 | second);
    if (pair == null) {
      pair = new Pair(first, second);
      pairs.put((long) first << 32 | second, pair);
    }
    if (!pair.met) {
      pair.met = true;
      met.add(pair);
    }
  }

  /** Shares the work since the last call among the pairs that have met since then. */
  void credit(long ticks) {
    for (int i = 0; i < met.size(); i++) {
      Pair pair = met.get(i);
      pair.met = false;
      pair.credit += (long) (share() * (ticks - creditedUpTo) / met.size());
      if (pair.credit >= pair.cost && !pair.due) {
        pair.due = true;
        due.add(pair);
      }
    }
    met.clear();
    creditedUpTo = ticks;
    while (due.size() > MOST_DUE) {
      due.remove(0).due = false;
    }
  }

  /** The more of the recent searching has refuted, the more credit there is. */
  private double share() {
    return leastShare + refutingWork / searchWork;
  }

  /** Returns a pair that has the credit for a search, and something new to search. */
  @Nullable Pair next() {
    for (int i = due.size() - 1; i >= 0; i--) {
      Pair pair = due.get(i);
      Reach first = presence.reachOf(pair.first);
      Reach second = presence.reachOf(pair.second);
      if (first != null && second != null && first.losses + second.losses != pair.losses) {
        return pair;
      }
    }
    return null;
  }

  /** Hears what a search of two reaches with so many losses cost, and whether it refuted. */
  void searched(Pair pair, long losses, long work, boolean refuted) {
    creditedUpTo += work;
    refutations += refuted ? 1 : 0;
    refutingWork = refutingWork * FADING + (refuted ? work : 0);
    searchWork = searchWork * FADING + work;
    pair.cost = Math.max(work, pair.cost / 2);
    pair.losses = refuted ? 0 : losses;
    pair.credit = Math.min(pair.credit + (refuted ? pair.cost : -work), 10 * pair.cost);
    if (pair.credit < pair.cost) {
      pair.due = false;
      due.remove(pair);
    }
  }
}
