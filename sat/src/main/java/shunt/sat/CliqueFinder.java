package shunt.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds sets of literals that binary clauses exclude pairwise, greedily, and replaces those clauses
 * by one native at-most-one. A proof keeps the clauses, which justify all that it propagates.
 */
final class CliqueFinder implements Technique {
  private final Engine engine;
  private final IntLists implications;
  private final IntArrayList clique = new IntArrayList();
  private final IntArrayList candidates = new IntArrayList();
  private final IntArrayList neighbours = new IntArrayList();
  private long[] stamps = new long[0];
  private long stamp;

  /** The literals up to this one have had their turn. */
  private int searched = 1;

  CliqueFinder(Engine engine) {
    this.engine = engine;
    implications = engine.propagator.implications;
  }

  @Override
  public void run(Effort effort) {
    if (searched > 2 * engine.variables()) {
      return;
    }
    stamps = new long[2 * engine.variables() + 2];
    while (searched <= 2 * engine.variables() && effort.remains()) {
      if (!engine.trail.isAssigned(++searched)) {
        coverEdgesOf(searched, effort);
      }
    }
  }

  private void coverEdgesOf(int seed, Effort effort) {
    neighbours.clear();
    stamp++;
    for (int i = implications.start(seed); i < implications.end(seed); i++) {
      int excluded = Literals.not(implications.data[i]);
      if (excluded >= 0 && stamps[excluded] != stamp && !engine.trail.isAssigned(excluded)) {
        stamps[excluded] = stamp;
        neighbours.add(excluded);
      }
    }
    while (neighbours.size() + 1 >= engine.tuning.smallestClique && effort.remains()) {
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
      if (clique.size() >= engine.tuning.smallestClique) {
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
    engine.statistics.ticks += 1 + (implications.end(literal) - implications.start(literal)) / 8;
  }

  private void keepStamped(IntArrayList literals, boolean stamped) {
    int kept = 0;
    for (int i = 0; i < literals.size(); i++) {
      if ((stamps[literals.getInt(i)] == stamp) == stamped) {
        literals.set(kept++, literals.getInt(i));
      }
    }
    engine.statistics.ticks += literals.size() / 8;
    literals.size(kept);
  }

  /** Leaves the members stamped. */
  private void makeNative() {
    stamp++;
    for (int i = 0; i < clique.size(); i++) {
      stamps[clique.getInt(i)] = stamp;
    }
    int constraint = engine.atMostOnes.createInternal();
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
      engine.propagator.attachMember(constraint, member);
    }
    engine.statistics.cliques++;
  }
}
