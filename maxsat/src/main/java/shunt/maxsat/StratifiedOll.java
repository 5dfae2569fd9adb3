package shunt.maxsat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import shunt.sat.Outcome;
import shunt.sat.SatSolver;

/**
 * OLL for a problem that is complete from the start. It assumes the heavy terms first
 * (stratification), which makes cores heavy and finds good models on the way, and it requires the
 * terms that no cheaper model can afford to lose (hardening).
 */
final class StratifiedOll implements Optimizer {
  private final SearchState state;
  private final SatSolver sat;
  private final Oll oll;
  private final CoreMinimizer minimizer;
  private final CoreExhauster exhauster;
  private final SideEffort minimizing;

  /** Terms of this weight or more are assumed. It is 0 until the hard clauses have a model. */
  private long stratum;

  StratifiedOll(SearchState state) {
    this.state = state;
    sat = state.sat;
    oll = new Oll(state);
    minimizer = new CoreMinimizer(sat);
    exhauster = new CoreExhauster(state, oll);
    minimizing = new SideEffort(sat, 0.75);
    oll.takeNewSofts();
  }

  @Override
  public void step() {
    Outcome outcome = sat.solve(stratum == 0 ? new int[0] : assumptions());
    switch (outcome) {
      case SATISFIABLE -> {
        state.judgeModel();
        if (state.isOpen()) {
          widen();
        }
      }
      case UNSATISFIABLE -> oll.relax(minimized(sat.core()));
      case UNKNOWN -> state.stop();
    }
  }

  private int[] assumptions() {
    return oll.terms.values().stream()
        .filter(term -> term.weight >= stratum)
        .sorted(Comparator.comparingLong(term -> -term.weight))
        .mapToInt(term -> term.literal)
        .toArray();
  }

  private int[] minimized(int[] core) {
    if (core.length < 2 || !minimizing.begin()) {
      return core;
    }
    int[] smaller = minimizer.minimize(core);
    minimizing.end();
    return smaller;
  }

  /** Follows a model of all that was assumed: brings in more terms. */
  private void widen() {
    if (stratum == 0) {
      new ExclusiveTerms(state, oll).merge();
      stratum = stratumAtMost(Long.MAX_VALUE);
    } else if (oll.hasDelayed() || heaviestAtMost(stratum - 1) == 0) {
      exhauster.chargeDelayed();
    } else {
      stratum = stratumAtMost(stratum - 1);
    }
    harden();
  }

  /** Returns the least weight of a stratum: it reaches down to half its heaviest term. */
  private long stratumAtMost(long weight) {
    return heaviestAtMost(weight) / 2 + 1;
  }

  private long heaviestAtMost(long limit) {
    long heaviest = 0;
    for (Oll.Term term : oll.terms.values()) {
      heaviest = term.weight <= limit ? Math.max(heaviest, term.weight) : heaviest;
    }
    return heaviest;
  }

  private void harden() {
    long gap = state.upperBound() - state.lowerBound();
    IntArrayList hard = new IntArrayList();
    for (Oll.Term term : oll.terms.values()) {
      if (term.weight >= gap) {
        hard.add(term.literal);
      }
    }
    sat.family("core");
    for (int literal : hard.toIntArray()) {
      oll.terms.remove(literal);
      sat.addClause(literal);
    }
  }
}
