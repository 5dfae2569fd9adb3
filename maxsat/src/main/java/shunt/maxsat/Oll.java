package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shunt.maxsat.cardinality.Totalizer;
import shunt.maxsat.weighted.Unsigned;
import shunt.sat.Outcome;

/**
 * OLL: each core pays its least weight into the lower bound, and a totalizer over it charges for
 * every false literal beyond the first. Totalizers wait until no further disjoint core comes
 * easily.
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

  /** Disjoint cores get hard near the last one, and the totalizers then make the search easier. */
  private static final long CONFLICTS_FOR_DISJOINT_CORE = 150;

  private static final long CONFLICTS_FOR_SUCCESSORS = 300;

  private final SearchState state;
  private final CoreMinimizer minimizer;
  final Int2ObjectLinkedOpenHashMap<Term> terms = new Int2ObjectLinkedOpenHashMap<>();
  private final List<Charge> delayed = new ArrayList<>();

  /** The soft literals that the listener brought in, one for each literal of the last core. */
  private final IntArrayList successors = new IntArrayList();

  private int softsTaken;

  Oll(SearchState state) {
    this.state = state;
    minimizer = new CoreMinimizer(state.sat);
  }

  @Override
  public void step() {
    takeNewSofts();
    if (successors.size() > 1 && relaxSuccessors()) {
      return;
    }
    long conflicts = delayed.isEmpty() ? Long.MAX_VALUE : CONFLICTS_FOR_DISJOINT_CORE;
    switch (state.sat.solveWithin(conflicts, terms.keySet().toIntArray())) {
      case SATISFIABLE -> {
        if (state.judgeModel()) {
          chargeDelayed();
        }
      }
      case UNSATISFIABLE -> minimizeAndRelax(state.sat.core());
      case UNKNOWN -> {
        if (state.sat.wasStopped()) {
          state.stop();
        } else {
          chargeDelayed();
        }
      }
    }
  }

  private void minimizeAndRelax(int[] core) {
    // The bound is due at once, and may be all that the caller waits for.
    long paid = core.length == 0 ? 0 : leastWeight(core);
    state.raiseLowerBound(paid);
    if (state.isOpen()) {
      relaxAndNoteSuccessors(minimizer.minimize(core), paid);
    }
  }

  /** A core's successors often form the next core, which is then found without the other terms. */
  private boolean relaxSuccessors() {
    int[] assumptions = successors.toIntArray();
    successors.clear();
    if (state.sat.solveWithin(CONFLICTS_FOR_SUCCESSORS, assumptions) != Outcome.UNSATISFIABLE) {
      return false;
    }
    relaxAndNoteSuccessors(state.sat.core(), 0);
    return true;
  }

  private void relaxAndNoteSuccessors(int[] core, long paid) {
    successors.clear();
    int known = state.softCount();
    relax(core, paid);
    if (state.softCount() - known == core.length) {
      for (int i = known; i < state.softCount(); i++) {
        successors.add(state.softLiteral(i));
      }
    }
  }

  private long leastWeight(int[] core) {
    long weight = Unsigned.INFINITE;
    for (int literal : core) {
      weight = Unsigned.min(weight, term(literal).weight);
    }
    return weight;
  }

  private Term term(int literal) {
    return Objects.requireNonNull(terms.get(literal));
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
    relax(core, 0);
  }

  /** Relaxes a core of whose weight {@code paid} is in the lower bound already. */
  private void relax(int[] core, long paid) {
    if (core.length == 0) {
      state.exhaust();
      return;
    }
    List<Term> named = new ArrayList<>();
    long weight = leastWeight(core);
    IntArrayList violations = new IntArrayList();
    for (int literal : core) {
      named.add(term(literal));
      violations.add(-literal);
    }
    state.raiseLowerBound(weight - paid);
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
