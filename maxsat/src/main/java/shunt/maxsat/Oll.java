package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shunt.maxsat.cardinality.Totalizer;

/**
 * OLL: each core pays its least weight into the lower bound, and a totalizer over it charges for
 * every false literal beyond the first. Totalizers wait until no further disjoint core is found.
 */
final class Oll implements Optimizer {
  /** A literal whose falsity still has a price. */
  static final class Term {
    final int literal;
    long weight;

    /** Whether it is the caller's soft literal and no core has named it yet. */
    boolean untouched;

    /** For "fewer than {@code count} of a core's literals are false": that core's totalizer. */
    @Nullable Totalizer sum;

    int count;

    Term(int literal) {
      this.literal = literal;
    }
  }

  /** A charge of {@code weight} for {@code count} true inputs, not yet in the objective. */
  private record Charge(Totalizer sum, int count, long weight) {}

  private final SearchState state;
  private final CoreMinimizer minimizer;
  final Int2ObjectLinkedOpenHashMap<Term> terms = new Int2ObjectLinkedOpenHashMap<>();
  private final List<Charge> delayed = new ArrayList<>();
  private int softsTaken;

  Oll(SearchState state) {
    this.state = state;
    minimizer = new CoreMinimizer(state.sat);
  }

  @Override
  public void step() {
    takeNewSofts();
    switch (state.sat.solve(terms.keySet().toIntArray())) {
      case SATISFIABLE -> {
        if (state.judgeModel()) {
          chargeDelayed();
        }
      }
      case UNSATISFIABLE -> relax(minimizer.minimize(state.sat.core()));
      case UNKNOWN -> state.stop();
    }
  }

  void takeNewSofts() {
    for (; softsTaken < state.softCount(); softsTaken++) {
      charge(state.softLiteral(softsTaken), state.softWeight(softsTaken)).untouched = true;
    }
  }

  boolean hasDelayed() {
    return !delayed.isEmpty();
  }

  Term charge(int literal, long weight) {
    Term term = terms.get(literal);
    if (term == null) {
      term = new Term(literal);
      terms.put(literal, term);
    }
    term.weight += weight;
    return term;
  }

  void chargeDelayed() {
    if (delayed.isEmpty() && state.isOpen()) {
      throw new IllegalStateException("a model of every assumption must cost the lower bound");
    }
    for (Charge charge : delayed) {
      Term term = charge(-charge.sum.atLeast(charge.count), charge.weight);
      term.sum = charge.sum;
      term.count = charge.count;
    }
    delayed.clear();
  }

  void relax(int[] core) {
    if (core.length == 0) {
      state.exhaust();
      return;
    }
    List<Term> named = new ArrayList<>();
    long weight = Long.MAX_VALUE;
    IntArrayList violations = new IntArrayList();
    for (int literal : core) {
      Term term = Objects.requireNonNull(terms.get(literal));
      named.add(term);
      weight = Math.min(weight, term.weight);
      violations.add(-literal);
    }
    state.raiseLowerBound(weight);
    state.sat.family("core");
    state.sat.addClause(violations.toIntArray());
    delay(Totalizer.of(state.sat, violations.toIntArray()), 2, weight);
    for (Term term : named) {
      discharge(term, weight);
    }
  }

  void discharge(Term term, long weight) {
    term.weight -= weight;
    if (term.weight == 0) {
      terms.remove(term.literal);
    }
    if (term.sum != null) {
      delay(term.sum, term.count + 1, weight);
    }
    if (term.untouched) {
      term.untouched = false;
      state.onRelaxed(term.literal);
    }
  }

  private void delay(Totalizer sum, int count, long weight) {
    if (count <= sum.size()) {
      delayed.add(new Charge(sum, count, weight));
    }
  }
}
