package shunt.sat.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import shunt.sat.core.Propagator;
import shunt.sat.store.AtMostOneStore;
import shunt.sat.store.Counters;
import shunt.sat.store.IntLists;
import shunt.sat.store.Literals;
import shunt.sat.store.Trail;

/**
 * Finds sets of literals that binary clauses exclude pairwise, greedily, and replaces those clauses
 * by one native at-most-one. A proof keeps the clauses, which justify all that it propagates.
 */
public final class CliqueFinder implements Technique {
  private final Trail trail;
  private final Propagator propagator;
  private final AtMostOneStore atMostOnes;
  private final Counters counters;
  private final Tuning tuning;
  private final IntLists implications;
  private final IntArrayList clique = new IntArrayList();
  private final IntArrayList candidates = new IntArrayList();
  private final IntArrayList neighbours = new IntArrayList();
  private long[] stamps = new long[0];
  private long stamp;

  /** The literals up to this one have had their turn. */
  private int searched = 1;

  public CliqueFinder(
      Trail trail,
      Propagator propagator,
      AtMostOneStore atMostOnes,
      Counters counters,
      Tuning tuning) {
    this.trail = trail;
    this.propagator = propagator;
    this.atMostOnes = atMostOnes;
    this.counters = counters;
    this.tuning = tuning;
    implications = propagator.implications;
  }

  @Override
  public void run(Effort effort) {
    if (searched > 2 * trail.variables()) {
      return;
    }
    stamps = new long[2 * trail.variables() + 2];
    while (searched <= 2 * trail.variables() && effort.remains()) {
      if (!trail.isAssigned(++searched)) {
        coverEdgesOf(searched, effort);
      }
    }
  }

  private void coverEdgesOf(int seed, Effort effort) {
    neighbours.clear();
    stamp++;
    for (int i = implications.start(seed); i < implications.end(seed); i++) {
      int excluded = Literals.not(implications.data[i]);
      if (excluded >= 0 && stamps[excluded] != stamp && !trail.isAssigned(excluded)) {
        stamps[excluded] = stamp;
        neighbours.add(excluded);
      }
    }
    while (neighbours.size() + 1 >= tuning.smallestClique && effort.remains()) {
      clique.clear();
      clique.add(seed);
      candidates.clear();
      candidates.addElements(0, neighbours.elements(), 0, neighbours.size());
      while (!candidates.isEmpty()) {
        int member = candidates.popInt();
        clique.add(member);
        stampExcludedBy(member);
        keepStamped(candidates, true);
      }
      if (clique.size() >= tuning.smallestClique) {
        makeNative();
        keepStamped(neighbours, false);
      } else {
        neighbours.popInt();
      }
    }
  }

  private void stampExcludedBy(int literal) {
    stamp++;
    for (int i = implications.start(literal); i < implications.end(literal); i++) {
      if (implications.data[i] >= 0) {
        stamps[Literals.not(implications.data[i])] = stamp;
      }
    }
    counters.ticks += 1 + (implications.end(literal) - implications.start(literal)) / 8;
  }

  private void keepStamped(IntArrayList literals, boolean stamped) {
    int kept = 0;
    for (int i = 0; i < literals.size(); i++) {
      if ((stamps[literals.getInt(i)] == stamp) == stamped) {
        literals.set(kept++, literals.getInt(i));
      }
    }
    counters.ticks += literals.size() / 8;
    literals.size(kept);
  }

  /** Leaves the members stamped. */
  private void makeNative() {
    stamp++;
    for (int i = 0; i < clique.size(); i++) {
      stamps[clique.getInt(i)] = stamp;
    }
    int constraint = atMostOnes.createInternal();
    for (int k = 0; k < clique.size(); k++) {
      int member = clique.getInt(k);
      int kept = implications.start(member);
      for (int i = kept; i < implications.end(member); i++) {
        int implied = implications.data[i];
        if (implied < 0 || stamps[Literals.not(implied)] != stamp) {
          implications.data[kept++] = implied;
        }
      }
      implications.truncate(member, kept);
      propagator.attachMember(constraint, member);
    }
    counters.cliques++;
  }
}
