package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import shunt.maxsat.weighted.Unsigned;
import shunt.sat.SatSolver;

/**
 * Finds terms of which unit propagation lets at most one hold. Of n such terms n - 1 are lost at
 * once, and the last only if none holds: one clause in place of n - 1 cores and their totalizers.
 */
final class ExclusiveTerms {
  private static final int MOST_PAIRS = 1_000_000;

  private final SearchState state;
  private final SatSolver sat;
  private final Oll oll;
  private final Int2ObjectLinkedOpenHashMap<IntOpenHashSet> rivals =
      new Int2ObjectLinkedOpenHashMap<>();

  ExclusiveTerms(SearchState state, Oll oll) {
    this.state = state;
    this.oll = oll;
    sat = state.sat;
  }

  void merge() {
    findRivals();
    // Those with few rivals have the fewest chances of a group, so they choose first.
    List<Integer> seeds =
        rivals.keySet().intStream().boxed().sorted(Comparator.comparingInt(this::degree)).toList();
    for (int seed : seeds) {
      for (IntArrayList group = groupOf(seed); group.size() > 1; group = groupOf(seed)) {
        merge(group);
      }
    }
  }

  private void findRivals() {
    SideEffort effort = new SideEffort(state, 0.3);
    int pairs = 0;
    for (int literal : oll.terms.keySet().toIntArray()) {
      if (pairs > MOST_PAIRS || effort.credit() < 0) {
        return;
      }
      long start = sat.statistics().ticks();
      Optional<int[]> consequences = sat.consequences(literal);
      effort.chargeSince(start);
      if (consequences.isEmpty()) {
        oll.relax(new int[] {literal});
        continue;
      }
      for (int implied : consequences.get()) {
        if (oll.terms.containsKey(-implied)) {
          rivalsOf(literal).add(-implied);
          rivalsOf(-implied).add(literal);
          pairs++;
        }
      }
    }
  }

  private IntOpenHashSet rivalsOf(int literal) {
    return rivals.computeIfAbsent(literal, absent -> new IntOpenHashSet());
  }

  private int degree(int literal) {
    return rivalsOf(literal).size();
  }

  private IntArrayList groupOf(int seed) {
    IntArrayList group = IntArrayList.of(seed);
    if (!oll.terms.containsKey(seed)) {
      return group;
    }
    IntArrayList candidates = new IntArrayList(rivalsOf(seed));
    candidates.sort((a, b) -> degree(a) - degree(b));
    for (int candidate : candidates.toIntArray()) {
      if (oll.terms.containsKey(candidate) && rivalsOf(candidate).containsAll(group)) {
        group.add(candidate);
      }
    }
    return group;
  }

  private void merge(IntArrayList group) {
    List<Oll.Term> terms =
        group.intStream().mapToObj(l -> Objects.requireNonNull(oll.terms.get(l))).toList();
    long weight =
        terms.stream().mapToLong(term -> term.weight).reduce(Unsigned.INFINITE, Unsigned::min);
    state.raiseLowerBound(weight * (terms.size() - 1));
    int any = sat.newVariable();
    group.add(-any);
    sat.family("core");
    sat.addClause(group.toIntArray());
    oll.charge(any, weight);
    for (Oll.Term term : terms) {
      oll.discharge(term, weight);
    }
  }
}
